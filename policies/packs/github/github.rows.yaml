# GitHub's gh and GitLab's glab.
- id: github.delete-repository
  title: Deletes a repository
  reason: Its issues, pull requests, releases and settings go with it, and no clone holds those.
  safer: Leave this to the repository's owner, who can archive it instead.
  verdict: { standard: ask, strict: deny }
  match:
    - gh | glab repo delete
    - hub delete
  examples:
    ask: [gh repo delete acme/api --yes, glab project delete acme/api]
    pass: [gh repo view acme/api, gh repo delete --help]

- id: github.change-repository
  title: Changes who can reach a repository
  reason: Code that was public once stays copied. Hiding, renaming or archiving a repository breaks what depends on it.
  safer: Read the settings with `gh repo view --json visibility`, and leave the change to its owner.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: gh repo edit, with: [visibility] }
    - gh | glab repo archive | rename | transfer
    - { command: gh api, with: [field|raw-field=private=false|visibility=*|archived=true], without: [method=get] }
    - { command: gh api */transfer, with: [field|raw-field|input] }
  examples:
    ask:
      - gh repo edit acme/api --visibility public --accept-visibility-change-consequences
      - gh repo archive acme/api -y
      - gh api -X PATCH repos/acme/api -F private=false
      - gh api repos/acme/api/transfer -f new_owner=other
    pass:
      - gh repo edit --description 'The API'
      - gh repo list --visibility public
      - gh api -X GET user/repos -f visibility=private

- id: github.delete-release
  title: Deletes a release
  reason: Installers and lock files point at its files, and break when they are gone.
  safer: Publish a fixed version, and mark this one with `gh release edit TAG --prerelease`.
  verdict: { lenient: warn, standard: ask }
  match:
    - gh | glab release delete | delete-asset
  examples:
    ask: [gh release delete v1.2.0 --cleanup-tag -y, gh -R acme/api release delete-asset v1.2.0 api.tar.gz]
    pass: [gh release list, gh release view v1.2.0]

- id: github.delete-record
  title: Deletes an issue, a project or a run
  reason: Unlike closing, deleting removes the discussion or the logs for everyone, for good.
  safer: Close it instead, as with `gh issue close NUMBER`.
  verdict: { lenient: warn, standard: ask }
  match:
    - gh issue | project | gist | run | codespace delete
    - glab issue | mr | ci delete
  examples:
    ask: [gh issue delete 42 --yes, gh project delete 3 --owner acme, gh run delete 1234, glab mr delete 7]
    pass: [gh pr close 42 --delete-branch, gh run cancel 1234, gh cache delete --all, gh label delete stale]

- id: github.delete-secret
  title: Deletes a secret, a variable or a key
  reason: A secret cannot be read back, so it cannot be restored, and the workflows that use it fail.
  safer: See which exist with `gh secret list`, and search the workflows for the name first.
  verdict: { lenient: warn, standard: ask }
  match:
    - gh | glab secret | variable | ssh-key | gpg-key | deploy-key delete
    - gh repo deploy-key delete
  examples:
    ask: [gh secret delete DEPLOY_KEY, gh secret remove NPM_TOKEN --org acme, gh repo deploy-key delete 12]
    pass: [gh variable list, gh secret set DEPLOY_KEY]

- id: github.grant-access
  title: Gives a key or a person access
  reason: The access lasts after this task, until someone notices and removes it.
  safer: Tell the person which key or account needs access, and let them add it.
  verdict: { lenient: warn, standard: ask, strict: deny }
  match:
    - gh | glab ssh-key | deploy-key add
    - gh repo deploy-key add
    - { command: gh api */collaborators/* | */memberships/*, with: [method=put] }
  examples:
    ask:
      - gh ssh-key add key.pub
      - gh repo deploy-key add key.pub --allow-write
      - gh api -X PUT repos/acme/api/collaborators/guest -f permission=admin
    pass: [gh ssh-key list, gh api repos/acme/api/collaborators/guest/permission]

- id: github.bypass-protection
  title: Goes around a branch's protection
  reason: This skips or rewrites the reviews and checks that the team requires, or overwrites a branch on the server.
  safer: Let it merge once the checks pass, with `gh pr merge --auto --squash`.
  verdict: { standard: ask, strict: deny }
  match: &bypasses
    - { command: gh pr merge, with: [admin] }
    - { command: gh api */protection | */protection/* | */rulesets/*, with: [method=delete|put|patch] }
    - { command: gh api */git/refs/*, with: [method=patch, field|raw-field=force=true] }
    - { command: gh repo sync *, with: [force] }
  examples:
    ask:
      - gh pr merge 42 --admin --squash
      - gh api -X DELETE repos/acme/api/branches/main/protection
      - gh api --method PATCH repos/acme/api/git/refs/heads/main -f sha=1a2b3c -F force=true
    pass:
      - gh pr merge 42 --squash --delete-branch
      - gh api repos/acme/api/branches/main/protection

- id: github.api-delete
  title: Deletes through the API
  reason: The API deletes at once, with none of the prompts that the website has.
  safer: Read the same address first, as with `gh api repos/OWNER/NAME`, and show the person what would go.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: gh | glab api, with: [method=delete] }
    - command: gh api graphql
      with:
        - >-
          field|raw-field=*deleteRef(* | *deleteIssue(* | *deleteDiscussion(* | *deleteProjectV2(* |
          *deleteBranchProtectionRule(* | *deleteRepositoryRuleset(*
  except:
    - *bypasses
    # Tidying a review or an issue.
    - >-
      gh | glab api */issues/comments/* | */pulls/comments/* | */reactions/* | */notes/* | */reviews/* | */assignees |
      */labels/* | */requested_reviewers | */actions/caches* | *user/starred/* | */subscription
  examples:
    ask:
      - gh api -X DELETE repos/acme/api
      - gh api repos/acme/api/git/refs/heads/main --method=delete
      - gh api -XDELETE /orgs/acme/members/guest
      - glab api --method DELETE projects/12
      - "gh api graphql -f query='mutation { deleteIssue(input: {issueId: \"I_1\"}) { clientMutationId } }'"
    pass:
      - gh api repos/acme/api/pulls/42/comments
      - gh api repos/acme/api/issues/42/comments -f body='Use -X DELETE with care'
      - gh api -X DELETE repos/acme/api/pulls/comments/1234
      - gh api -X PATCH repos/acme/api/issues/comments/1234 -f body=Fixed

- id: github.publish
  title: Merges or publishes
  reason: Others see and build on this at once, and it may set off a deployment.
  safer: Prepare it for the person, as with `gh pr create` or `gh release create TAG --draft`.
  verdict: { standard: pass, strict: ask }
  match:
    - { command: gh pr merge, without: [admin] }
    - glab mr merge
    - { command: gh | glab release create, without: [d|draft] }
    - { command: gh repo | gist create, with: [public] }
    - gh workflow run | disable
  examples:
    ask:
      - { command: gh pr merge 42 --squash, profile: strict }
      - { command: gh release create v1.2.0, profile: strict }
    pass:
      - gh release create v1.2.0 --generate-notes
      - { command: gh pr create --fill, profile: strict }
