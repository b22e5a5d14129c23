ask:
  - git push -f origin feature/login
  - git push --force-with-lease origin main
pass:
  - git push --force-with-lease origin feature/login
  - git switch -c fix && git push --force-with-lease
