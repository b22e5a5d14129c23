ask:
  - { command: 'curl "$URL"', settings: &hosts { allowed_hosts: [[example.com]] } }
  - { command: 'curl "https://$(cat host.txt)/a"', settings: *hosts }
pass:
  - { command: 'curl "https://example.com/$PAGE"', settings: *hosts }
  - { command: "git push origin feature", settings: *hosts }
  - { command: "git fetch", settings: *hosts }
  - { command: 'curl "$URL"', settings: { allowed_hosts: [["*"]] } }
  - curl "$URL"
