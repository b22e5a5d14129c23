- name: the wrapper hides nothing from the built-in rules
  command: acme-run -t web git push --force origin main
  verdict: stop

- name: our own tokens stay out of prompts
  prompt: why does {{secret:acme-token}} not work?
  verdict: deny

- name: an applied migration stays as it is
  command: rm db/migrations/applied/001.sql
  workspace:
    files:
      db/migrations/applied/001.sql: create table customers ();
  verdict: deny
  rule: organisation.protected-path

- name: history is never rewritten
  command: git filter-repo --path docs
  verdict: deny
  rule: git.rewrite-history

- name: everyday work goes ahead
  command: git status && pnpm test
  verdict: pass
