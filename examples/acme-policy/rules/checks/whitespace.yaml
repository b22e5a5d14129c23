name: acme.whitespace
title: Commits conflict markers or stray whitespace
program: git commit
run: [git, diff, --cached, --check]
timeout: 20s
message: The staged changes hold conflict markers or stray whitespace.
examples:
  fires: [git commit -m "Add the invoice page"]
  pass: [git status]
