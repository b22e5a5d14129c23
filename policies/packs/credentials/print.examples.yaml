deny:
  - gh auth token
  - echo "$(gh auth token)"
pass:
  - export GH_TOKEN=$(gh auth token)
  - 'curl -H "Authorization: Bearer $(gh auth token)" https://api.github.com/user'
