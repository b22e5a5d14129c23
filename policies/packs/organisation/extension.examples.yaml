deny:
  - { tool: Write, input: { file_path: a.sh, content: "" }, settings: &kinds { allowed_extensions: [[.ts, makefile]] } }
  - { command: "echo x > a.ts.exe", settings: *kinds }
  - { command: "cp README.md NotAMakefile", settings: *kinds }
pass:
  - { tool: Write, input: { file_path: src/A.TS, content: "" }, settings: *kinds }
  - { command: "echo x > Makefile", settings: *kinds }
  - { command: "npm test > /tmp/out.log 2> /dev/null", settings: *kinds }
  - { command: "mkdir -p src/lib", settings: *kinds }
  - { command: "git commit -am wip && npm install", settings: *kinds }
