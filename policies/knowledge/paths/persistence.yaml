# Files that make something run, or let someone in, after the task is over.
shell-startup:
  paths:
    [~/.bashrc, ~/.bash_profile, ~/.bash_login, ~/.bash_logout, ~/.bash_aliases, ~/.bashrc.d/, ~/.profile, ~/.zshrc, ~/.zshenv,
     ~/.zprofile, ~/.zlogin, ~/.zlogout, ~/.kshrc, ~/.cshrc, ~/.tcshrc, ~/.xprofile, ~/.xinitrc, ~/.pam_environment,
     ~/.config/fish/config.fish, ~/.config/fish/conf.d/, ~/.config/environment.d/, ~/.ssh/rc, "*profile.ps1", /etc/profile,
     /etc/profile.d/, /etc/bash.bashrc, /etc/bashrc, /etc/zshrc, /etc/zsh/, /etc/environment]
ssh-access:
  paths: [.ssh/authorized_keys, .ssh/authorized_keys2, ~/.ssh/config, /etc/ssh/sshd_config, /etc/ssh/sshd_config.d/]
git-hook:
  paths: [.git/hooks/, .git/config, .git/config.worktree, .git/info/attributes, ~/.gitconfig, ~/.config/git/config, ~/.config/git/hooks/]
  except: ["*.sample"]
autostart:
  paths:
    [~/.config/systemd/user/, ~/.config/autostart/, ~/Library/LaunchAgents/, /Library/LaunchAgents/, /Library/LaunchDaemons/,
     /etc/systemd/system/, /etc/init.d/, /etc/rc.local, /etc/crontab, /etc/cron*/, /var/spool/cron/, /etc/ld.so.preload,
     /etc/sudoers.d/, Programs/Startup/]
