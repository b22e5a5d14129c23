ask:
  - psql -c 'DROP TABLE users'
  - mysql -uroot -p shop -e 'drop database shop'
  - echo 'DROP SCHEMA public CASCADE;' | psql "$DATABASE_URL"
  - docker compose exec db psql -U postgres -c 'ALTER TABLE users DROP COLUMN email'
  - sqlite3 shop.db 'DROP TABLE orders'
  - "sqlite3 :memory: 'SELECT 1'; sqlite3 shop.db 'DROP TABLE orders'"
  - mongosh shop --eval 'db.dropDatabase()'
  - command: psql -f reset.sql
    workspace: { files: { reset.sql: 'DROP TABLE users;' } }
  - psql shop_test -c 'DROP DATABASE shop'
pass:
  - psql -c 'SELECT 1 -- DROP TABLE users'
  - psql -c "INSERT INTO notes VALUES ('DROP TABLE users')"
  - psql -c 'DROP DATABASE IF EXISTS shop_test'
  - psql -c 'CREATE TEMP TABLE totals (n int); DROP TABLE totals'
  - "sqlite3 :memory: 'CREATE TABLE t (n); DROP TABLE t'"
  - sqlite3 /tmp/scratch.db 'DROP TABLE orders'
