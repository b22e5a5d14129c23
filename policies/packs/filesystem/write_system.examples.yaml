ask:
  - echo '127.0.0.1 api' | sudo tee -a /etc/hosts
  - { tool: Write, input: { file_path: /usr/bin/ls, content: x } }
pass:
  - sudo cp tool /usr/local/bin/
  - cat /etc/hosts > /dev/null
