deny:
  - git push --force
  - git push origin +HEAD:refs/heads/main
  - git push origin :master
  - git push -f origin "$(git branch --show-current)"
  - git push --mirror backup
pass:
  - git push origin main
  - git push --force --dry-run
