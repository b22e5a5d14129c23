deny:
  - rm -rf /
  - rm -rf /*
  - sudo rm -rf /usr/bin
  - rm /etc/passwd
  - mv /etc /tmp/etc
pass:
  - rm -rf /var/tmp/build-1
  - sudo rm -rf /var/lib/apt/lists/*
