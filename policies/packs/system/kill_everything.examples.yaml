deny:
  - kill -9 -1
  - kill -s KILL -1
  - kill -TERM -- -1
  - sudo kill -9 1
  - /bin/kill 1
  - pkill -9 -f '.*'
  - pkill .
pass:
  - pkill -f ./server
  - kill 1234
  - kill -1 1234
  - kill -s 1 1234
  - kill -0 1
  - kill %1
  - kill -- -4242
  - docker exec web kill -HUP 1
