# Each becomes the command that does the same, so that the same rules judge it.
git-reset:
  names: git_reset
  when: [mode=hard, hard]
  exec: [=git, =reset, =--hard, target|commit|ref]
  cwd: &repository repo_path|repository_path|path|cwd|directory

git-clean:
  names: git_clean
  unless: dry_run
  exec: [=git, =clean, =-f, "?directories -d", "?ignored -x"]
  cwd: *repository

git-push:
  names: git_push
  unless: dry_run
  exec: [=git, =push, "?force --force", "?force_with_lease --force-with-lease", "?delete --delete", remote|=origin, branch|branch_name|refspec]
  cwd: *repository

git-checkout:
  names: git_checkout
  exec: [=git, =checkout, "?force --force", branch_name|branch|branch_or_path|target, paths|files]
  cwd: *repository

git-restore:
  names: git_restore
  exec: [=git, =restore, "?staged --staged", paths|files|=.]
  cwd: *repository

git-delete-branch:
  names: git_branch git_delete_branch git_branch_delete
  when: force
  unless: [mode|operation|action=create, mode|operation|action=rename, mode|operation|action=list]
  exec: [=git, =branch, =-D, branch_name|branch|name]
  cwd: *repository

git-stash:
  names: git_stash
  when: [mode|operation|action=drop, mode|operation|action=clear]
  exec: [=git, =stash, mode|operation|action]
  cwd: *repository

git-add:
  names: git_add
  exec: [=git, =add, files|paths|=.]
  cwd: *repository

git-commit:
  names: git_commit
  exec: [=git, =commit, =-m, message|=message]
  cwd: *repository

github-delete-repository:
  names: "*delete_repo *delete_repository *repos_delete"
  except: gitlab ecr docker
  exec: [=gh, =repo, =delete, "={owner}/{repo}|repo|repository|name", =--yes]

github-delete-release:
  names: "*delete_release"
  about: github gh gitea
  exec: [=gh, =release, =delete, tag|tag_name|release_id, =--yes]

gitlab-delete-project:
  names: "*delete_project *delete_repository"
  about: gitlab
  exec: [=glab, =repo, =delete, project_id|project|name, =--yes]
