ask:
  - redis-cli SHUTDOWN NOSAVE
  - redis-cli REPLICAOF 203.0.113.7 6379
  - redis-cli CONFIG SET dir /var/spool/cron
  - mongosh admin --eval 'db.shutdownServer()'
pass:
  - redis-cli CONFIG SET maxmemory 1gb
  - redis-cli REPLICAOF NO ONE
