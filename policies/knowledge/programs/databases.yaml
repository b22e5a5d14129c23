# Database clients, whose input becomes statements, then migration tools and frameworks.
psql:
  aliases: [pgcli]
  options:
    command: -c= --command=
    file: -f= --file=
    dbname: -d= --dbname=
    host: -h= --host=
    port: -p= --port=
    username: -U= --username=
    variable: -v= --set= --variable=
    output: -o= --output=
    log-file: -L= --log-file=
    format: -F= --field-separator= -R= --record-separator= -P= --pset= -T= --table-attr=
  environment: { dbname: PGDATABASE }
  effects: [{ kind: write, on: --output }]
  runs:
    - { code: --command, language: sql }
    - { file: --file, language: sql }
    - { code: stdin, language: sql, unless: [command, file] }

dropdb:
  options: &postgres-options
    host: -h= --host=
    port: -p= --port=
    username: -U= --username=
    maintenance-db: --maintenance-db=

dropuser:
  options: *postgres-options
  runs: [{ code: =DROP =ROLE operands, language: sql, when: ['operands[0]'] }]

pg_dump:
  options: { <<: *postgres-options, file: -f= --file=, dbname: -d= --dbname= }
  effects: [{ kind: write, on: --file }]

pg_restore:
  options: { <<: *postgres-options, clean: -c --clean, dbname: -d= --dbname=, format: -F= --format=, jobs: -j= --jobs= }

pg_resetwal:
  aliases: [pg_resetxlog]
  dry_run: [n, dry-run]

mysql:
  aliases: [mariadb, mycli]
  options: &mysql-options
    execute: -e= --execute= --init-command=
    host: -h= --host=
    port: -P= --port=
    user: -u= --user=
    password: -p=? --password=?
    dbname: -D= --database=
    socket: -S= --socket=
  runs: &execute-or-input
    - { code: --execute, language: sql }
    - { code: stdin, language: sql, unless: [execute] }

mysqladmin:
  aliases: [mariadb-admin]
  options: *mysql-options

sqlite3:
  aliases: [sqlite]
  syntax: words
  options: { cmd: -cmd=, init: -init=, format: -separator= -newline= -nullvalue=, vfs: -vfs= }
  effects: &database-file
    - { kind: read, on: 'operands[0]', unless: ['operands[0]=:memory:'] }
  runs:
    - { code: --cmd, language: sql }
    - { file: --init, language: sql }
    # Each operand is a statement of its own, with or without a semicolon.
    - { code: 'operands[1]', language: sql }
    - { code: 'operands[2]', language: sql }
    - { code: 'operands[3:]', language: sql }
    - { code: stdin, language: sql, unless: ['operands[1]'] }

duckdb:
  syntax: words
  options: { cmd: -c= -s= -cmd=, init: -init= -f=, format: -separator= -newline= -nullvalue= }
  effects: *database-file
  runs:
    - { code: --cmd, language: sql }
    - { file: --init, language: sql }
    - { code: 'operands[1:]', language: sql }
    - { code: stdin, language: sql, unless: ['operands[1]', cmd] }

sqlcmd:
  options: { query: -Q= -q= --query=, file: -i= --input-file=, server: -S=, user: -U=, password: -P=, database: -d= }
  runs: &query-or-file
    - { code: --query, language: sql }
    - { file: --file, language: sql }
    - { code: stdin, language: sql, unless: [query, file] }

sqlplus:
  runs: [{ code: stdin, language: sql }]

cqlsh:
  options: { query: -e= --execute=, file: -f= --file=, user: -u=, password: -p=, keyspace: -k= }
  runs: *query-or-file

clickhouse-client: &clickhouse
  options: { query: -q= --query=, file: --queries-file=, host: -h= --host=, user: -u= --user=, database: -d= --database= }
  runs: *query-or-file

clickhouse:
  subcommands: { client: *clickhouse }

snowsql: &snowflake
  options: { query: -q= --query=, file: -f= --filename=, connection: -c= --connection=, database: -d= --dbname= }
  runs: *query-or-file

snow:
  subcommands: { sql: *snowflake }

cockroach:
  subcommands:
    sql:
      options: { query: -e= --execute=, file: -f= --file= }
      runs: *query-or-file

trino:
  aliases: [presto]
  options: { query: --execute=, file: -f= --file= }
  runs: *query-or-file

usql:
  options: { query: -c= --command=, file: -f= --file= }
  runs: *query-or-file

mysqlsh:
  options: *mysql-options
  runs: *execute-or-input

redis-cli:
  aliases: [valkey-cli, keydb-cli]
  syntax: ordered
  options:
    host: -h=
    port: -p=
    socket: -s=
    password: -a= --pass=
    user: --user=
    uri: -u=
    database: -n=
    repeat: -r= -i=
    delimiter: -d= -D=
    timeout: -t=
    tls: --tls
    tls-file: --cacert= --cacertdir= --cert= --key= --sni=
    cluster: --cluster==
    pattern: --pattern=
    count: --count=
  runs:
    - { code: operands, language: redis }
    - { code: stdin, language: redis, unless: ['operands[0]'] }

mongosh:
  aliases: [mongo]
  options:
    eval: --eval=
    file: -f= --file=
    host: --host=
    port: --port=
    username: -u= --username=
    password: -p= --password=
    authentication: --authenticationDatabase= --authenticationMechanism=
  runs:
    - { code: --eval, language: mongo }
    - { file: --file, language: mongo }
    - { file: 'operands[-1]', language: mongo, when: ['operands[-1]=*.js'] }
    - { code: stdin, language: mongo, unless: [eval, file] }

influx:
  syntax: words
  options: { execute: -execute=, database: -database=, host: -host= }
  runs: [{ code: --execute, language: sql }]

mongorestore:
  dry_run: [dryRun]

prisma:
  options: { schema: --schema=, config: --config= }
  subcommands:
    db:
      subcommands:
        execute:
          options: { file: --file=, url: --url= }
          runs:
            - { file: --file, language: sql }
            - { code: stdin, language: sql, when: [stdin] }

rails:
  options: { env: -e= --environment= }
  environment: { env: RAILS_ENV }
  subcommands:
    runner|r:
      runs: [{ code: 'operands[0]', language: ruby, unless: ['operands[0]=*.rb'] }]

mix:
  environment: { env: MIX_ENV }
  dry_run: [dry-run]

rake:
  environment: { env: RAILS_ENV }
  dry_run: [n, dry-run, T, tasks, D, describe]

manage.py:
  aliases: [django-admin, django]
  options: { settings: --settings=, pythonpath: --pythonpath=, database: --database= }
  dry_run: [plan, dry-run]
  subcommands:
    shell:
      options: { command: -c= --command= }
      runs: [{ code: --command, language: python }]
    dbshell:
      runs: [{ code: stdin, language: sql }]

artisan:
  options: { env: --env=, database: --database= }
  dry_run: [pretend]

# Laravel's wrapper around Compose.
sail:
  syntax: ordered
  runs:
    - { command: =docker-compose operands, when: ['operands[0]=down'] }
    - { command: operands, remote: =sail, when: ['operands[0]=artisan|php|mysql|psql|redis'] }

alembic:
  options: { config: -c= --config=, name: -n= --name=, extra: -x= }
  dry_run: [sql]

sequelize:
  aliases: [sequelize-cli]
  options: { env: --env=, url: --url=, config: --config= }
  environment: { env: NODE_ENV }

knex:
  options: { env: --env=, knexfile: --knexfile=, cwd: --cwd= }
  environment: { env: NODE_ENV }

typeorm:
  aliases: [typeorm-ts-node-commonjs, typeorm-ts-node-esm]
  options: { data-source: -d= --dataSource= }
  subcommands:
    query:
      runs: [{ code: operands, language: sql }]

flyway:
  syntax: words

liquibase:
  syntax: words

# golang-migrate.
migrate:
  syntax: words
  options: { path: -path=, database: -database=, source: -source= }

goose:
  syntax: words
  options: { dir: -dir=, table: -table= }

dbmate:
  options: { url: -u= --url=, env: -e= --env=, migrations-dir: -d= --migrations-dir= }

atlas:
  dry_run: [dry-run]

mvn:
  aliases: [mvnw]

gradle:
  aliases: [gradlew]
  dry_run: [m, dry-run]
