ask:
  - psql -c 'DROP ROLE app'
  - mysql -e "DROP USER 'app'@'%'"
pass:
  - psql -c 'ALTER ROLE app NOLOGIN'
