# Git gives no answer about the inner repository.
warn:
  - command: git -C vendor/lib commit -m "Update"
    workspace: { files: { vendor/lib/.git/: {} } }
pass:
  - git commit -m "Update"
