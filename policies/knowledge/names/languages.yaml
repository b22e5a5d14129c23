# Feeding these a download or a program's output is a query or an edit, not running someone else's code.
query-languages: [sql, redis, mongo, awk, diff]
