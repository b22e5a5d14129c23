ask:
  - psql -c 'DELETE FROM users'
  - psql -c 'TRUNCATE orders CASCADE'
  - mysql shop -e 'DELETE FROM users WHERE 1=1'
  - "psql <<'SQL'\nBEGIN;\nDELETE FROM users;\nCOMMIT;\nSQL"
  - mongosh shop --eval 'db.users.deleteMany({})'
  - mysql shop_test -e 'USE shop; TRUNCATE users'
  - mysql shop_test -e 'TRUNCATE shop.users'
pass:
  - psql -d shop_test -c 'TRUNCATE users'
  - psql -c 'DELETE FROM users WHERE id = 1'
  - "mongosh shop --eval 'db.users.deleteMany({ name: \"guest\" })'"
  - duckdb -c 'CREATE TABLE t (n int); DELETE FROM t'
