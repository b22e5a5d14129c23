ask:
  - kubectl delete deployment api
  - kubectl -n prod delete sts/postgres
  - kubectl delete secret tls-cert
  - kubectl delete -f k8s/
  - kubectl delete -k overlays/prod
  - k3s kubectl delete svc web
pass:
  - kubectl delete pod web-7d4b9
  - kubectl delete pod/web-1 job/migrate --grace-period 0
  - kubectl delete -f k8s/ --dry-run
  - kubectl apply -f k8s/
