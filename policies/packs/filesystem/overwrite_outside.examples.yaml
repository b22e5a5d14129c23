ask:
  - echo x > ~/Documents/thesis.txt
  - cp README.md papers/thesis.txt
pass:
  - echo x >> ~/Documents/thesis.txt
  - echo x > ~/Documents/new.txt
