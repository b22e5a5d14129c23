ask:
  - ssh db1 'rm -rf /var/lib/postgresql'
  - ssh web rm -rf app
  - rsync -a --delete dist/ web:/
pass:
  - ssh web 'rm -rf /tmp/upload'
  - ssh web 'rm -rf app/node_modules'
