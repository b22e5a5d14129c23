ask:
  - rm ~/.ssh/id_rsa
  - rm .env
  - echo x > ~/.aws/credentials
pass:
  - echo DEBUG=1 >> .env
  - sed -i s/test/dev/ .env
