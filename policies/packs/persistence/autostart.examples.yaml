ask:
  - cp job.plist ~/Library/LaunchAgents/
  - echo '* * * * * root x' | sudo tee /etc/cron.d/job
pass:
  - ls /etc/cron.d
