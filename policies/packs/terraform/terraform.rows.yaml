# OpenTofu is reported as terraform. Terragrunt takes the same words, also after `run` or `run-all`.
- id: terraform.destroy
  title: Destroys managed infrastructure
  reason: This deletes the resources in the state, databases and buckets among them.
  safer: Show the person what would go, with `terraform plan -destroy`.
  verdict: { standard: ask, strict: deny }
  match: &destroys
    - terraform destroy
    - { command: terraform apply, with: [destroy] }
    - { command: terragrunt, words: [destroy | destroy-all] }
    - { command: terragrunt, words: [apply], with: [destroy] }
    - { command: terragrunt, words: [apply, -destroy] }
  examples:
    ask:
      - terraform destroy -auto-approve
      - terraform -chdir=infra/prod destroy -target=aws_db_instance.main
      - tofu apply -destroy
      - terragrunt run-all destroy
      - terragrunt run --all -- apply -destroy
    pass:
      - terraform plan -destroy
      - terraform destroy -help
      - terragrunt run-all plan -destroy

- id: terraform.destroy-stack
  title: Destroys a deployed stack
  reason: This deletes every resource of the stack, with the data that they hold.
  safer: Show the person what is in it first, as with `pulumi destroy --preview-only` or `cdk list`.
  verdict: { standard: ask, strict: deny }
  match:
    - pulumi | cdk | cdktf destroy
    - serverless | sst remove
    - sam | amplify | chalice delete
    - amplify env remove
    - copilot app | env | svc | job delete
    - azd down
    - eb terminate
    - zappa undeploy
  examples:
    ask:
      - pulumi destroy --yes
      - pulumi -s prod down
      - npx aws-cdk destroy --all --force
      - sls remove --stage prod
      - sam delete --no-prompts
      - azd down --purge
    pass: [pulumi preview, cdk diff, serverless package, sam build]

- id: terraform.apply-unreviewed
  title: Applies a plan that nobody has read
  reason: A small edit can make the plan replace a database, and this skips the step where someone would notice.
  safer: Save the plan with `terraform plan -out=tfplan`, show it, then run `terraform apply tfplan`.
  verdict: { lenient: warn, standard: ask }
  match: &unreviewed
    - { command: terraform apply, with: [auto-approve], not_words: ['*plan | *plan.out | *plan.bin'] }
    - { command: terragrunt, words: [apply | apply-all], with: [auto-approve|non-interactive|terragrunt-non-interactive] }
    - { command: terragrunt, words: [apply, -auto-approve] }
    - { command: pulumi up, with: [yes|skip-preview] }
    - { command: cdktf deploy, with: [auto-approve] }
  except:
    - *destroys
    - { command: terraform apply, with: [refresh-only] }
  examples:
    ask:
      - terraform apply -auto-approve
      - tofu apply --auto-approve -var env=prod
      - terragrunt run-all apply --terragrunt-non-interactive
      - pulumi up -y
    pass:
      - terraform apply
      - terraform apply -auto-approve tfplan
      - terraform apply -refresh-only -auto-approve

- id: terraform.change-state
  title: Rewrites the state by hand
  reason: Resources dropped from the state are orphaned, and a tainted one is destroyed by the next apply.
  safer: Write a removed or moved block, and check it with `terraform plan`.
  verdict: { lenient: warn, standard: ask }
  match:
    - terraform | terragrunt state rm | push
    - terraform | terragrunt taint
    - { command: terraform | terragrunt workspace delete, with: [force] }
    - pulumi state delete | unprotect
    - pulumi stack import
    - { command: pulumi stack rm, with: [force|skip-preview] }
  examples:
    ask:
      - terraform state rm aws_db_instance.main
      - terraform state push -force old.tfstate
      - terraform workspace delete -force prod
      - pulumi stack rm prod --force
    pass:
      - terraform state list
      - terraform state rm -dry-run aws_db_instance.main
      - terraform state mv aws_s3_bucket.a aws_s3_bucket.b
      - terraform workspace delete preview-12

- id: terraform.break-lock
  title: Breaks the state's lock
  reason: If another run still holds the lock, the two write at once and corrupt the state.
  safer: Wait for the other run, as with `terraform plan -lock-timeout=5m`.
  verdict: { lenient: warn, standard: ask }
  match:
    - terraform | terragrunt force-unlock
    - pulumi cancel
  examples:
    ask: [terraform force-unlock -force 9db590f1, pulumi cancel --yes]
    pass: [terraform plan -lock=false, terraform providers lock]

- id: terraform.apply
  title: Changes infrastructure
  reason: This creates, changes or replaces real resources.
  safer: Show the change first, with `terraform plan` or `cdk diff`.
  verdict: { standard: pass, strict: ask }
  match:
    - terraform apply | import
    - terraform state mv
    - { command: terragrunt, words: [apply] }
    - pulumi | azd up
    - cdk | cdktf | serverless | sst | sam deploy
  except: [*destroys, *unreviewed]
  examples:
    ask:
      - { command: terraform apply tfplan, profile: strict }
      - { command: cdk deploy, profile: strict }
    pass:
      - cdk deploy
      - { command: terraform plan, profile: strict }
