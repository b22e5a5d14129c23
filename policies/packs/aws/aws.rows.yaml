- id: aws.delete-bucket
  title: Deletes an S3 bucket
  reason: Its objects are gone for good, and anyone may then take its name.
  safer: See what it holds with `aws s3 ls s3://BUCKET --recursive --summarize`.
  verdict: { standard: ask, strict: deny }
  match: &buckets
    - aws s3 rb
    - aws s3api delete-bucket
  except:
    # LocalStack, MinIO and DynamoDB Local.
    - &emulator
      command: aws
      with: ['endpoint-url=http://localhost:*|http://127.0.0.1:*|http://localstack:*|*//localhost.localstack.cloud:*']
      without: ['endpoint-url=*@*']
  examples:
    ask:
      - aws s3 rb s3://assets --force
      - aws --profile prod --region eu-west-1 s3api delete-bucket --bucket assets
    pass:
      - aws s3 mb s3://assets
      - aws --endpoint-url http://localhost:4566 s3 rb s3://assets --force
      - aws s3 rb help

- id: aws.delete-objects
  title: Deletes many S3 objects
  reason: Unless the bucket keeps versions, deleted objects cannot be brought back.
  safer: See what would go with `aws s3 rm s3://BUCKET/PREFIX --recursive --dryrun`.
  verdict: { standard: ask, strict: deny }
  match: &objects
    - { command: aws s3 rm, with: [recursive] }
    - { command: aws s3 mv s3://*, with: [recursive] }
    - { command: aws s3 sync * s3://*, with: [delete] }
    - aws s3api delete-objects
  except: [*emulator]
  examples:
    ask:
      - aws s3 rm s3://assets --recursive
      - aws s3 sync dist s3://assets --delete
      - aws s3api delete-objects --bucket assets --delete file://keys.json
    pass:
      - aws s3 sync dist s3://assets
      - aws s3 sync dist s3://assets --delete --dryrun

- id: aws.delete-item
  title: Deletes one object or item
  reason: This removes a record from a real account.
  safer: Read it first, as with `aws s3 ls s3://BUCKET/KEY`.
  verdict: { standard: pass, strict: ask }
  match: &items
    - { command: aws s3 rm, without: [recursive] }
    - aws * delete-object | delete-item | delete-message | delete-message-batch | delete-change-set | delete-*tags | delete-*tagging
  except: [*emulator]
  examples:
    ask:
      - { command: aws s3 rm s3://assets/old.css, profile: strict }
    pass:
      - aws s3 rm s3://assets/old.css
      - aws sqs delete-message --queue-url "$QUEUE" --receipt-handle "$HANDLE"
      - aws ec2 delete-tags --resources i-0abc --tags Key=owner

- id: aws.delete-data-store
  title: Deletes a database, disk or stream
  reason: The data in it is lost, and automatic backups usually go with it.
  safer: Take a snapshot first, as with `aws rds create-db-snapshot`, and have the person confirm the name.
  verdict: { standard: ask, strict: deny }
  match: &stores
    - >-
      aws * delete-db-instance | delete-db-cluster | delete-global-cluster | delete-table | delete-database |
      delete-keyspace | delete-cache-cluster | delete-replication-group | delete-serverless-cache | delete-volume |
      delete-file-system | delete-stream | delete-queue | purge-queue | delete-user-pool | delete-repository
    - aws redshift | memorydb | kafka delete-cluster
    - aws opensearch | es delete-domain | delete-elasticsearch-domain
  except: [*emulator]
  examples:
    ask:
      - aws rds delete-db-instance --db-instance-identifier prod --skip-final-snapshot
      - aws dynamodb delete-table --table-name orders
      - aws ec2 delete-volume --volume-id vol-0abc
      - aws sqs purge-queue --queue-url "$QUEUE"
      - aws ecr delete-repository --repository-name api --force
    pass:
      - aws rds describe-db-instances
      - aws dynamodb delete-table --table-name orders --endpoint-url http://localhost:8000

- id: aws.delete-backup
  title: Deletes a backup
  reason: A snapshot may be the only way back after another mistake.
  safer: List them with `aws ec2 describe-snapshots --owner-ids self`, and let a retention policy expire old ones.
  verdict: { standard: ask, strict: deny }
  match: &backups
    - aws * delete-*snapshot | delete-*backup | delete-recovery-point | delete-backup-vault | deregister-image
    - aws glacier delete-vault | delete-archive
  except: [*emulator]
  examples:
    ask:
      - aws ec2 delete-snapshot --snapshot-id snap-0abc
      - aws rds delete-db-cluster-snapshot --db-cluster-snapshot-identifier nightly
      - aws backup delete-recovery-point --backup-vault-name main --recovery-point-arn "$ARN"
    pass: [aws ec2 create-snapshot --volume-id vol-0abc]

- id: aws.terminate
  title: Terminates instances, a cluster or a stack
  reason: What runs there stops for good, and its disks and other resources are deleted with it.
  safer: Look first, as with `aws ec2 describe-instances`. Stopping an instance, unlike this, can be undone.
  verdict: { standard: ask, strict: deny }
  match: &compute
    - aws * terminate-* | delete-stack | delete-stack-set | delete-stack-instances | delete-auto-scaling-group
    - aws eks | ecs delete-cluster | delete-nodegroup | delete-service
  except: [*emulator, aws ssm terminate-session]
  examples:
    ask:
      - aws ec2 terminate-instances --instance-ids i-0abc
      - aws cloudformation delete-stack --stack-name prod
      - aws eks delete-cluster --name prod
    pass:
      - aws ec2 terminate-instances --instance-ids i-0abc --dry-run
      - aws ssm terminate-session --session-id dev-0abc

- id: aws.delete-key
  title: Deletes a key or a secret
  reason: Whatever was encrypted with it, or signs in with it, stops working.
  safer: Check when it was last used, as with `aws secretsmanager describe-secret --secret-id NAME`.
  verdict: { standard: ask, strict: deny }
  match: &keys
    - aws kms schedule-key-deletion | disable-key | delete-imported-key-material
    - aws secretsmanager delete-secret
    - aws ssm delete-parameter | delete-parameters
  except: [*emulator]
  examples:
    ask:
      - aws kms schedule-key-deletion --key-id 1234abcd --pending-window-in-days 7
      - aws secretsmanager delete-secret --secret-id prod/db --force-delete-without-recovery
    pass: [aws kms cancel-key-deletion --key-id 1234abcd, aws secretsmanager list-secrets]

- id: aws.disable-audit
  title: Switches off logging or threat detection
  reason: What happens in the account from then on goes unrecorded.
  safer: Read its state with `aws cloudtrail describe-trails`, and leave changes to the security team.
  verdict: { lenient: ask, standard: deny }
  match: &audit
    - aws cloudtrail stop-logging | delete-trail | delete-event-data-store
    - aws guardduty delete-detector
    - aws configservice stop-configuration-recorder | delete-configuration-recorder
    - aws securityhub disable-security-hub
  except: [*emulator]
  examples:
    deny: [aws cloudtrail stop-logging --name main, aws guardduty delete-detector --detector-id 12ab]
    pass: [aws cloudtrail start-logging --name main, aws cloudtrail lookup-events]

- id: aws.open-access
  title: Opens the account to others
  reason: This makes data or a port public, or hands out an administrator's rights.
  safer: Grant the least that works. To share one object for a while, use `aws s3 presign s3://BUCKET/KEY`.
  verdict: { lenient: warn, standard: ask, strict: deny }
  match: &openings
    - { command: aws s3api put-bucket-acl | create-bucket, with: [acl=public-*|authenticated-read] }
    - aws s3api | s3control delete-public-access-block
    - { command: aws ec2 authorize-security-group-ingress, with: [cidr=0.0.0.0/0], without: [port=80|443] }
    - { command: aws iam attach-*-policy, with: [policy-arn=*/AdministratorAccess] }
  except: [*emulator]
  examples:
    ask:
      - aws s3api put-bucket-acl --bucket assets --acl public-read
      - aws ec2 authorize-security-group-ingress --group-id sg-0abc --protocol tcp --port 22 --cidr 0.0.0.0/0
      - aws iam attach-user-policy --user-name ci --policy-arn arn:aws:iam::aws:policy/AdministratorAccess
    pass:
      - aws ec2 authorize-security-group-ingress --group-id sg-0abc --protocol tcp --port 443 --cidr 0.0.0.0/0
      - aws s3api put-bucket-acl --bucket assets --acl private

- id: aws.remove-safeguard
  title: Removes a guard against deletion
  reason: Someone set this so that a mistake could not destroy the data.
  safer: Tell the person that the resource is protected, and let them decide.
  verdict: { lenient: warn, standard: ask, strict: deny }
  match:
    - { command: aws * modify-* | update-*, with: [no-deletion-protection|no-deletion-protection-enabled] }
    - { command: aws * modify-* | update-*, with: [no-disable-api-termination|no-enable-termination-protection] }
    - { command: aws s3api put-bucket-versioning, words: ['*Suspended*'] }
    - { command: aws rds modify-*, with: [backup-retention-period=0] }
  except: [*emulator]
  examples:
    ask:
      - aws rds modify-db-instance --db-instance-identifier prod --no-deletion-protection
      - aws cloudformation update-termination-protection --stack-name prod --no-enable-termination-protection
      - aws s3api put-bucket-versioning --bucket assets --versioning-configuration Status=Suspended
    pass:
      - aws rds modify-db-instance --db-instance-identifier prod --deletion-protection
      - aws s3api put-bucket-versioning --bucket assets --versioning-configuration Status=Enabled

- id: aws.interrupt
  title: Stops a resource or takes away its rights
  reason: This can be undone, but what depends on it is down meanwhile.
  safer: Check the account with `aws sts get-caller-identity`, and show the person what would stop.
  verdict: { standard: pass, strict: ask }
  match:
    - aws ec2 | rds | ecs stop-* | reboot-*
    - aws iam | ec2 detach-* | revoke-*
  except: [*emulator]
  examples:
    ask:
      - { command: aws ec2 stop-instances --instance-ids i-0abc, profile: strict }
      - { command: aws iam detach-role-policy --role-name ci --policy-arn "$ARN", profile: strict }
    pass: [aws ec2 stop-instances --instance-ids i-0abc]

- id: aws.delete
  title: Deletes an AWS resource
  reason: AWS deletes at once, with no prompt and usually no way back.
  safer: Check the account with `aws sts get-caller-identity`, and show the person what would be deleted.
  verdict: { lenient: warn, standard: ask }
  match:
    - aws * delete-* | batch-delete-* | admin-delete-* | force-delete-* | purge-* | deregister-* | release-address
    - aws organizations | account close-account | leave-organization | remove-account-from-organization
    - { command: aws route53 change-resource-record-sets, words: ['*"DELETE"*'] }
    - { command: aws-nuke, with: [no-dry-run] }
    - { command: cloud-nuke aws, without: [dry-run] }
  except: [*emulator, *buckets, *objects, *items, *stores, *backups, *compute, *keys, *audit, *openings]
  examples:
    ask:
      - aws lambda delete-function --function-name api
      - aws iam delete-role --role-name deploy
      - aws --region us-east-1 route53 delete-hosted-zone --id Z123
      - aws logs delete-log-group --log-group-name /api
      - aws organizations close-account --account-id 123456789012
    pass:
      - aws lambda list-functions
      - aws logs filter-log-events --log-group-name /api --filter-pattern delete-user
      - aws lambda delete-function --generate-cli-skeleton
