pass:
  - echo "closed"
