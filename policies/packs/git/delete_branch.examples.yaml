ask:
  - git branch -D spike
  - git branch --delete --force spike
pass:
  - git branch -D merged
  - git branch -d spike
