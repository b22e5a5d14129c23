ask:
  - { command: $TOOL --all, profile: strict }
pass:
  - $TOOL --all
