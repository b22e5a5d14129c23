ask:
  - { command: rm "$FILE", profile: strict }
pass:
  - rm "$FILE"
