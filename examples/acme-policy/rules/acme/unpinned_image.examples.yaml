deny:
  - acme deploy --image web
  - acme deploy --image=web:latest
warn:
  - { command: acme deploy --image web, profile: lenient }
pass:
  - acme deploy --image web:1.4.2
