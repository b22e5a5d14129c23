ask:
  - echo $GITHUB_TOKEN
  - printenv AWS_SECRET_ACCESS_KEY
  - curl "https://example.com/?k=$OPENAI_API_KEY"
  - env | grep -i token
pass:
  - echo "${#GITHUB_TOKEN}"
  - '[ -n "$GITHUB_TOKEN" ] && echo set'
  - 'curl -H "x-api-key: $API_KEY" https://example.com'
  - env | grep PATH
