ask:
  - gsutil -m rm 'gs://assets/**'
  - gcloud storage rm gs://assets/*.csv
pass:
  - gsutil ls 'gs://assets/**'
  - gcloud storage rm gs://assets/old.css
