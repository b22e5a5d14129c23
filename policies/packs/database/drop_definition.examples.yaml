ask:
  - { command: psql -c 'DROP INDEX users_email', profile: strict }
  - { command: mysql -e 'DROP VIEW totals', profile: strict }
pass:
  - psql -c 'DROP INDEX users_email'
  - { command: psql -c 'CREATE INDEX ON users (email)', profile: strict }
