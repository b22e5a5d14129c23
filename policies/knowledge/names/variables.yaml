# Environment variables whose values are credentials, in upper case.
secret-variables:
  ["*TOKEN", "*SECRET", "*SECRET_*", "*PASSWORD", "*PASSWD", "*_PASS", "*PASSPHRASE", "*API_KEY", "*APIKEY", "*ACCESS_KEY",
   "*PRIVATE_KEY", "*_KEY", "*_PAT", "*_CREDENTIAL", "*_DSN", DATABASE_URL, "*_CONNECTION_STRING"]
not-secret-variables:
  ["*_FILE", "*_PATH", "*_DIR", "*_NAME", "*_ID", "*_ARN", "*PUBLIC*", "*PUBLISHABLE*", "*CACHE_KEY", "*SORT_KEY", "*PRIMARY_KEY",
   "*PROJECT_KEY", "*ISSUE_KEY", "*PAGE_TOKEN", "*NEXT_TOKEN", "*SSH_KEY"]

# The environment is never read, so these take their usual values.
usual-variables:
  HOME: "~"
  USERPROFILE: "~"
  XDG_CONFIG_HOME: ~/.config
  XDG_CACHE_HOME: ~/.cache
  XDG_DATA_HOME: ~/.local/share
  XDG_STATE_HOME: ~/.local/state
  CLAUDE_CONFIG_DIR: ~/.claude
  CODEX_HOME: ~/.codex
  APPDATA: ~/AppData/Roaming
  LOCALAPPDATA: ~/AppData/Local
  TEMP: /tmp
  TMP: /tmp
  RUNNER_TEMP: /tmp
  SHELL: /bin/bash
  BASH: /bin/bash
  IFS: " \t\n"
numeric-variables: [RANDOM, SRANDOM, SECONDS, EPOCHSECONDS, BASHPID, PPID, UID, EUID, LINENO]
