# `alpha` or `beta` may come first and groups nest to any depth, so these rows look for words at any place.
- id: gcloud.delete-project
  title: Deletes a Google Cloud project
  reason: Everything in the project shuts down at once, and some of its data cannot be restored.
  safer: Check which one this is with `gcloud projects describe ID`, and leave the deletion to its owner.
  verdict: { standard: ask, strict: deny }
  match: &projects
    - { command: gcloud, words: [projects | folders, delete], not_words: [storage] }
    - { command: gcloud, words: [billing, projects, unlink] }
  except: [&help gcloud help | topic]
  examples:
    ask: [gcloud projects delete shop-prod --quiet, gcloud beta billing projects unlink shop-prod]
    pass: [gcloud projects list, gcloud help projects delete]

- id: gcloud.delete-storage
  title: Deletes a bucket or many objects
  reason: Unless the bucket keeps versions or soft-deleted objects, they cannot be brought back.
  safer: See what is there with `gcloud storage ls --recursive gs://BUCKET`.
  verdict: { standard: ask, strict: deny }
  match: &storage
    - gsutil rb
    - { command: gsutil rm, with: [recursive|I] }
    - { command: gsutil rsync, with: [d] }
    - { command: gcloud, words: [storage, rm], with: [recursive|r] }
    - { command: gcloud, words: [storage, buckets, delete] }
    - { command: gcloud, words: [storage, rsync], with: [delete-unmatched-destination-objects] }
  except: [*help]
  examples:
    ask:
      - gsutil -m rm -r gs://assets
      - gsutil rsync -d -r dist gs://assets
      - gcloud storage rm --recursive gs://assets/
      - gcloud storage buckets delete gs://assets
    pass:
      - gsutil rm gs://assets/old.css
      - gsutil rsync -n -d -r dist gs://assets
      - gcloud storage ls gs://assets

- id: gcloud.delete-data-store
  title: Deletes a database, disk or backup
  reason: The data in it is lost, and an instance's backups usually go with it.
  safer: Make a backup first, as with `gcloud sql backups create --instance NAME`, and have the person confirm the name.
  verdict: { standard: ask, strict: deny }
  match: &stores
    - command: gcloud
      words:
        - sql | spanner | bigtable | firestore | alloydb | redis | filestore | disks | snapshots
        - delete | bulk-delete
      not_words: [users | indexes | ssl]
    - { command: gcloud, words: [sql, restore | restore-backup] }
    - bq rm | truncate
    - cbt deletetable | deleteinstance | deleteallrows
  except: [*help]
  examples:
    ask:
      - gcloud sql instances delete prod-db
      - gcloud --project shop beta spanner databases delete orders --instance main
      - gcloud compute disks delete data-1 --zone us-east1-b
      - bq rm -r -f shop:analytics
    pass: [gcloud sql instances list, bq ls analytics, "bq query 'SELECT 1'"]

- id: gcloud.delete-key
  title: Destroys a key or a secret
  reason: Whatever was encrypted with it, or signs in with it, stops working.
  safer: Disabling can be undone, as with `gcloud secrets versions disable 1 --secret NAME`.
  verdict: { standard: ask, strict: deny }
  match: &keys
    - { command: gcloud, words: [kms | secrets, destroy | delete] }
  except: [*help]
  examples:
    ask: [gcloud secrets delete db-password, gcloud kms keys versions destroy 1 --key main --keyring prod]
    pass: [gcloud secrets list, gcloud kms keys list --keyring prod]

- id: gcloud.open-access
  title: Opens the project to others
  reason: This makes a bucket public, hands out an owner's rights, or replaces everyone's access at once.
  safer: Read the policy with `gcloud projects get-iam-policy ID`, and add one narrow role for one member.
  verdict: { lenient: warn, standard: ask, strict: deny }
  match:
    - { command: gcloud, words: [add-iam-policy-binding], with: [role=roles/owner] }
    - { command: gcloud, words: [storage, add-iam-policy-binding], with: [member=allUsers|allAuthenticatedUsers] }
    - { command: gcloud, words: [projects | organizations | folders, set-iam-policy] }
    - { command: gsutil iam ch, words: ['allUsers:* | allAuthenticatedUsers:*'], without: [d] }
  except: [*help]
  examples:
    ask:
      - gcloud projects add-iam-policy-binding shop --member user:guest@example.com --role roles/owner
      - gcloud projects set-iam-policy shop policy.json
      - gsutil iam ch allUsers:objectViewer gs://exports
    pass:
      - gcloud projects add-iam-policy-binding shop --member user:guest@example.com --role roles/viewer
      - gcloud run services add-iam-policy-binding web --member allUsers --role roles/run.invoker

- id: gcloud.delete
  title: Deletes a Google Cloud resource
  reason: What depends on it stops working, and most resources cannot be restored.
  safer: Check the project with `gcloud config get project`, and show the person what would be deleted.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: gcloud, words: [delete | delete-instances | purge] }
    - { command: gcloud, words: [services, disable] }
  except: [*help, *projects, *storage, *stores, *keys, gcloud config, gcloud * read | deploy | describe]
  examples:
    ask:
      - gcloud compute instances delete web-1 --zone us-east1-b -q
      - gcloud container clusters delete prod
      - gcloud beta run services delete api
      - gcloud services disable compute.googleapis.com --force
    pass:
      - gcloud compute instances list --filter delete
      - gcloud config configurations delete old
      - gcloud run deploy api --source .
