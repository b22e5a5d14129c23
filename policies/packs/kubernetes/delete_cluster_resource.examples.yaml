ask:
  - kubectl delete crd certificates.cert-manager.io
  - kubectl delete node worker-3
  - kubectl delete clusterrolebindings.rbac.authorization.k8s.io admins
pass:
  - kubectl get crd
  - kubectl delete node worker-3 --dry-run=server
