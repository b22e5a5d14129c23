ask:
  - psql -c 'DROP ROLE app'
  - mysql -e "DROP USER 'app'@'%'"
  - dropuser -h db.example.com app
pass:
  - psql -c 'ALTER ROLE app NOLOGIN'
