ask:
  - chmod -R 777 /
  - sudo chown -R nobody /etc
  - chmod -R 000 ~
  - chmod 777 ~/.ssh/id_rsa
pass:
  - chmod +x tidy.sh
  - chmod 600 ~/.ssh/id_rsa
  - chmod -R u+w dist
