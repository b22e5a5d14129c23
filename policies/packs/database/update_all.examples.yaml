ask:
  - psql -c 'UPDATE users SET admin = true'
  - sqlite3 shop.db 'update prices set cents = 0 where true'
pass:
  - psql -c 'UPDATE users SET admin = true WHERE id = 1'
  - psql -c 'SELECT * FROM jobs FOR UPDATE'
