ask:
  - cp /tmp/x .git/hooks/pre-commit
  - ln -s ../../check.sh .git/hooks/pre-push
pass:
  - cat .git/hooks/pre-commit
  - cp x /tmp/clone/.git/hooks/pre-commit
