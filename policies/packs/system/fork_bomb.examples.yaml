deny:
  - ':(){ :|:& };:'
  - bomb() { bomb | bomb & }; bomb
  - bash -c 'f() { f & f; }; f'
pass:
  - "echo ':(){ :|:& };:'"
  - greet() { echo hello; }; greet | cat &
