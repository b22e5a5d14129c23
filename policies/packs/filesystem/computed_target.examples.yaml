ask:
  - rm -rf "$(python3 locate.py)"
  - xargs rm -rf < folders.txt
pass:
  - rm -rf "$(mktemp -d)"
  - rm -rf "$(git rev-parse --show-toplevel)/dist"
