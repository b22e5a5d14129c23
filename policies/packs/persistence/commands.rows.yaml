- id: persistence.git-config
  title: Has git run another program from now on
  reason: Git would run what this setting names on later commands, and no commit or review shows it.
  safer: Show the person the setting, and let them make it.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: git config core.hookspath|core.fsmonitor|core.sshcommand|init.templatedir *, without: [reads] }
    - git config set core.hookspath|core.fsmonitor|core.sshcommand|init.templatedir
  except: [git config core.hookspath .githooks|.husky*, git config core.fsmonitor true|false]
  examples:
    ask: [git config core.hooksPath /tmp/hooks, git config --global core.sshCommand 'sh /tmp/x']
    pass: [git config core.hooksPath, git config core.hooksPath .githooks, git config user.name Dev]
