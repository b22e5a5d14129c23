deny:
  - { command: "echo x > db/migrations/001.sql", settings: &protected { protected_paths: [db/migrations, "*.lock"] } }
  - { command: "rm -rf db", settings: *protected }
  - { command: "mv yarn.lock /tmp/", settings: *protected }
  - { command: "sed -i s/a/b/ src/deep/Cargo.lock", settings: *protected }
  - { command: "chmod +x db/migrations/001.sql", settings: *protected }
  - { tool: Edit, input: { file_path: yarn.lock, old_string: a, new_string: b }, settings: *protected }
pass:
  - { command: "cat db/migrations/001.sql", settings: *protected }
  - { command: "cp yarn.lock /tmp/copy", settings: *protected }
  - { command: "echo x > db/seed.sql", settings: *protected }
  - { command: "mkdir -p db", settings: *protected }
  - echo x > db/migrations/001.sql
