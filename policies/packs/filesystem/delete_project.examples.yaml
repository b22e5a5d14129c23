ask:
  - rm -rf .git
  - rm -rf "$PWD"
  - rm -rf .git/objects
  - find . -delete
pass:
  - rm -f .git/index.lock
  - rm -rf /tmp/clone/.git
