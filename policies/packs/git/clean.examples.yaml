ask:
  - git clean -fd
  - git clean -fX
pass:
  - git clean -nd
  - git clean -fdx dist
