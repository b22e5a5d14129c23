ask:
  - { command: printenv, profile: strict }
pass:
  - printenv
