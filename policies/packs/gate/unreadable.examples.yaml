ask:
  - echo "open
  - echo $(if)
pass:
  - echo "closed"
