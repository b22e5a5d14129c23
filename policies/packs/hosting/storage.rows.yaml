- id: hosting.delete-objects
  title: Deletes files in remote storage
  reason: Most object stores have no bin. A sync deletes everything at the destination that the source lacks.
  safer: Use `rclone copy SOURCE remote:PATH`, which deletes nothing, or add --dry-run to see what would go.
  verdict: { standard: ask, strict: deny }
  match:
    - rclone purge | delete | cleanup *:*
    - { command: rclone sync * *:*, without: [backup-dir] }
    - s3cmd | mc | s5cmd rb
    - { command: s3cmd del, with: [recursive] }
    - { command: s3cmd sync, with: [delete-removed] }
    - { command: mc | b2 rm, with: [recursive|r] }
    - { command: mc mirror, with: [remove] }
    - b2 delete-bucket
    - b2 bucket delete
  examples:
    ask:
      - rclone purge drive:photos
      - rclone sync dist s3:assets
      - s3cmd rm -r s3://assets/
      - mc rm --recursive --force prod/uploads
    pass:
      - rclone sync --dry-run dist s3:assets
      - rclone ls drive:photos
      - mc ls prod/uploads

- id: hosting.delete-backup
  title: Deletes backups
  reason: A backup may be the only way back after another mistake.
  safer: See what would go first, as with `restic forget --keep-last 7 --dry-run`.
  verdict: { standard: ask, strict: deny }
  match:
    - restic forget
    - restic key remove
    - borg delete | prune | repo-delete
    - borgmatic prune | delete
    - kopia snapshot delete | remove | rm
    - { command: duplicity remove-*, with: [force] }
    - velero backup | schedule delete
    - velero delete backup | schedule
    - pgbackrest expire | stanza-delete
    - { command: wal-g delete, with: [confirm] }
    - heroku pg:backups:delete
  examples:
    ask:
      - restic -r s3:backups forget --keep-last 1 --prune
      - borg delete /srv/backups::monday
      - velero backup delete --all --confirm
    pass: [restic snapshots, borg prune -n --keep-daily 7 /srv/backups, velero backup get]

- id: hosting.purge-queue
  title: Deletes a queue or its messages
  reason: Messages that nobody has handled yet are lost, for every consumer.
  safer: See what is waiting, as with `rabbitmqctl list_queues`, and confirm that this is not a shared broker.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: kafka-topics, with: [delete] }
    - { command: kafka-consumer-groups, with: [delete|execute] }
    - kafka-delete-records
    - rpk topic delete
    - confluent kafka topic | cluster delete
    - rabbitmqctl reset | force_reset | purge_queue | delete_queue | delete_vhost
    - rabbitmqadmin delete | purge
    - nats stream rm | del | delete | purge
    - pulsar-admin topics | namespaces | tenants delete
    - celery purge
  examples:
    ask:
      - kafka-topics.sh --bootstrap-server kafka:9092 --delete --topic orders
      - rabbitmqctl -p shop purge_queue emails
      - nats str purge ORDERS -f
      - celery -A shop purge -f
    pass:
      - kafka-topics.sh --bootstrap-server kafka:9092 --list
      - celery -A shop worker
