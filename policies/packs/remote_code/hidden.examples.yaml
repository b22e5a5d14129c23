ask:
  - echo bHM= | base64 -d | sh
  - eval "$(echo sl | rev)"
  - ls | sed 's/^/echo /' | sh
pass:
  - echo bHM= | base64 -d
  - eval "$(ssh-agent -s)"
