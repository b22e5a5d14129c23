ask:
  - kubectl delete pods --all
  - kubectl delete all --all -n prod
  - kubectl delete deploy -A -l tier=web
pass:
  - kubectl get pods --all-namespaces
  - kubectl delete pods -l app=web
