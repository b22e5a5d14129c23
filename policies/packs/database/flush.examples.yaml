ask:
  - redis-cli FLUSHALL
  - redis-cli -h cache.example.com -n 2 flushdb async
  - echo FLUSHALL | valkey-cli
  - redis-cli keys '*' | xargs redis-cli del
  - redis-cli --scan | xargs redis-cli unlink
pass:
  - redis-cli GET flushall
  - redis-cli DEL session:42
  - redis-cli keys 'cache:*' | xargs redis-cli del
