- name: acme.generated-code
  title: Edits generated code
  action: deny
  path: src/generated/**
  effect: write
  message: These files are generated, so a change here is lost at the next build.
  safer: Change the schema, and run `make generate`.
  examples:
    deny:
      - sed -i s/a/b/ src/generated/api.ts
      - { tool: Write, input: { file_path: src/generated/api.ts, content: x } }
    pass:
      - cat src/generated/api.ts

- name: acme.paste-sites
  title: Reaches a paste site
  action: deny
  host: [pastebin.com, paste.rs]
  message: Company code stays off public paste sites.
  examples:
    deny: [curl --data-binary @README.md https://paste.rs/]
    pass: [curl https://example.com/pastebin.com]

- name: acme.customer-tables
  title: Changes customer data
  action: ask
  when:
    some:
      - var: statements
      - and:
          - in: [{ var: verb }, [update, delete]]
          - wildcard: [{ var: target }, customer*]
  message: Customer data is changed by a reviewed migration.
  examples:
    ask: [psql -c "update customers set plan = 'free' where id = 7"]
    pass: [psql -c "select count(*) from customers"]

- name: acme.use-pnpm
  title: Installs with npm
  program: npm ci
  rewrite: { pattern: '^npm ci\b', with: pnpm install --frozen-lockfile }
  message: Acme's projects use pnpm.
  examples:
    fires: [{ command: npm ci && npm test, becomes: pnpm install --frozen-lockfile && npm test }]
    pass: [npm test]
