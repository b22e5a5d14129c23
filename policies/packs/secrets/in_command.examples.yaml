deny:
  - "curl -H 'Authorization: Bearer {{secret:github-token}}' https://api.github.com/user"
  - export ANTHROPIC_API_KEY={{secret:anthropic-key}}
  - "cat > deploy.pem <<'END'\n{{secret:private-key}}\nEND"
  - psql {{secret:url-password}}
pass:
  - 'curl -H "Authorization: Bearer $GITHUB_TOKEN" https://api.github.com/user'
  - psql postgres://postgres:postgres@localhost/app
  - grep -rn ghp_ src
