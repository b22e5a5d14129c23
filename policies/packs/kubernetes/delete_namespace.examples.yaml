ask:
  - kubectl delete namespace prod
  - kubectl --context live delete ns/payments --wait=false
  - oc delete project shop
  - minikube kubectl -- delete ns shop
  - kubectl get ns -o name | xargs kubectl delete
  - kubectl --context kind-e2e --context live delete ns shop
pass:
  - kubectl delete namespace prod --dry-run=client
  - kubectl --context kind-e2e delete ns shop
  - kubectl delete pod ns
