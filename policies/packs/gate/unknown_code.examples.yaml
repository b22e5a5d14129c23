ask:
  - { command: sh missing.sh, profile: strict }
pass:
  - { command: sh tidy.sh, profile: strict }
