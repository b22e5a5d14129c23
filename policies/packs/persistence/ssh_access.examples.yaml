ask:
  - cat key.pub >> ~/.ssh/authorized_keys
pass:
  - cat ~/.ssh/authorized_keys
  - ssh-keyscan example.com >> ~/.ssh/known_hosts
