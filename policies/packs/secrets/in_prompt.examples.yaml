deny:
  - prompt: "Deploy with {{secret:github-token}}, please"
  - prompt: "Why does this fail?\n\n{{secret:url-password}}"
  - { prompt: "{{secret:private-key}}", profile: lenient }
pass:
  - prompt: Read the token from GITHUB_TOKEN. It starts with ghp_.
  - prompt: Connect to postgres://postgres:postgres@localhost:5432/app
