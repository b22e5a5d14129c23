ask:
  - frobnicate .env
pass:
  - frobnicate --env-file .env
  - frobnicate README.md
