- id: system.remove-crontab
  title: Removes every cron job
  reason: This deletes the user's whole table of jobs at once, and cron keeps no copy.
  safer: Read the table with `crontab -l`, and tell the person which line to remove.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: crontab, with: [remove] }
  examples:
    ask: [crontab -r, sudo crontab -u deploy -r, crontab -ir]
    pass: [crontab -l, crontab -u deploy -l]

- id: system.schedule-job
  title: Schedules a job
  reason: The job runs later, where no gate sees it. A new crontab also replaces all the jobs that were there.
  safer: Put the schedule in a file in the project, for the person to read and install.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: crontab, without: [list|remove] }
    - { command: at *, without: [l|c|d|r] }
    - { command: at, with: [time] }
    - { command: systemd-run, with: [on-calendar|on-active|on-boot|on-startup|on-unit-active] }
    - { command: schtasks, words: [/create] }
  except:
    - &in-container { command: crontab | systemctl | update-rc.d | rc-update, via: docker | docker-compose }
  examples:
    ask:
      - (crontab -l; echo '@reboot ~/agent.sh') | crontab -
      - crontab jobs.txt
      - echo ./sync.sh | at now + 1 hour
      - schtasks /Create /SC ONLOGON /TN sync /TR sync.exe
    pass: [crontab -l | grep backup, at -l, schtasks /Query]

- id: system.install-service
  title: Makes a program start by itself
  reason: It will run at every start or login from now on, where no gate sees it.
  safer: Start it for now only, as in `systemctl start NAME`, and let the person make it permanent.
  verdict: { lenient: warn, standard: ask }
  match:
    - systemctl enable | reenable | link | add-wants | add-requires
    - launchctl load | bootstrap | submit | enable
    - update-rc.d * defaults | enable
    - rc-update add
    - chkconfig * on
    - loginctl enable-linger
    - sc | sc.exe create
    - { command: reg | reg.exe add, words: ['*currentversion*run | *currentversion*runonce'] }
    - { command: defaults write, words: [LoginHook | LogoutHook] }
  except: [*in-container]
  examples:
    ask:
      - systemctl --user enable --now sync.timer
      - launchctl load -w ~/Library/LaunchAgents/com.example.sync.plist
      - launchctl bootstrap gui/501 sync.plist
      - update-rc.d sync defaults
    pass: [systemctl is-enabled nginx, systemctl daemon-reload, launchctl list, brew services start postgresql]
