ask:
  - git stash clear
  - git stash drop
pass:
  - git stash pop
