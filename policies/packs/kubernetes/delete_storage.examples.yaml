ask:
  - kubectl delete pvc data-postgres-0
  - kubectl -n db delete pod,pvc -l app=postgres
  - kubectl delete pod/postgres-0 persistentvolume/pv-7
  - kubectl delete pvc --all --dry-run=none
pass:
  - kubectl get pvc
  - kubectl delete pod pvc-inspector
