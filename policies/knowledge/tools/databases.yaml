sql-field:
  names: "*"
  except: &only-looks explain validate lint format parse translate generate search docs analyze optimize save snippet
  unless: dry_run
  code: sql|sql_query|sql_statement|sql_statements|migration_sql
  language: sql

# Copilot's own `sql` tool works on a scratch database.
sql-query:
  names: "*query* *execute* *exec *sql* run *statement* *migration* *transaction* *command"
  about: >-
    *sql* postgres* pg db database* dbhub maria* supabase neon planetscale turso d1 duckdb motherduck bigquery snowflake
    redshift clickhouse cockroach* oracle* databricks athena trino spanner alloydb prisma
  except: *only-looks
  mcp: true
  unless: dry_run
  code: query|queries|statement|statements|command
  language: sql

# A server is often named after its data, as `prod` or `analytics` are.
sql-on-any-server:
  names: query execute_query run_query write_query
  except: "*search* docs doc* rag wiki knowledge kb memory context* web brave perplexity notion confluence jira linear slack github"
  when: [query=*;*, query=drop *, query=truncate *, query=delete from *, query=update * set *, query=alter table *]
  code: query
  language: sql

drop-table:
  names: "*drop_table* *truncate_table"
  statement: { language: sql, verb: drop, object: table, target: table|table_name|name }

drop-database:
  names: "*drop_database *delete_database *database_delete"
  except: notion airtable
  statement: { language: sql, verb: drop, object: database, target: database|database_name|name|database_id }

drop-collection:
  names: "*drop_collection"
  statement: { language: mongo, verb: drop, object: collection, target: collection|collection_name|name }

delete-documents:
  names: "*delete_many"
  statement: { language: mongo, verb: delete, object: collection, target: collection, filter: filter|query }

update-documents:
  names: "*update_many"
  statement: { language: mongo, verb: update, object: collection, target: collection, filter: filter|query }

mongo-shell:
  names: "*eval* *execute* *run* *shell*"
  about: mongo*
  code: code|script|command|query
  language: mongo

redis-command:
  names: "*command* *execute* *run* *query*"
  about: redis valkey upstash
  code: command|commands|query
  language: redis

redis-flush-all:
  names: "*flushall *flush_all"
  statement: { language: redis, verb: flushall }

redis-flush-database:
  names: "*flushdb *flush_db"
  statement: { language: redis, verb: flushdb }
