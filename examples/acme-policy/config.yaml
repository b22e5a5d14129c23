version: 1
profile: standard
protected_branches: [main, release/*]
protected_paths: [db/migrations/applied]
rules:
  git.rewrite-history: deny
guidance: Ask the platform team if a rule is in your way.
