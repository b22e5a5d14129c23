ask:
  - grep -r --include='.env*' MODE .
pass:
  - grep -rn TODO .
  - rg MODE
