ask:
  - { command: git push origin --delete old, profile: strict }
pass:
  - git push origin --delete old
