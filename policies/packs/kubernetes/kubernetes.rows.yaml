- id: kubernetes.drain-node
  title: Evicts every pod from a node
  reason: The workloads of every team leave the node, and those with nowhere to go stay down.
  safer: See what would move with `kubectl drain NAME --dry-run=server`.
  verdict: { lenient: warn, standard: ask }
  match:
    - kubectl drain
    - kubectl adm drain
    - { command: kubectl taint, words: ['*:NoExecute'] }
  except:
    - &local-cluster
      command: kubectl | helm
      with: [context=kind-*|k3d-*|minikube|docker-desktop|rancher-desktop|orbstack|colima]
  examples:
    ask: [kubectl drain worker-3 --ignore-daemonsets --force, 'kubectl taint nodes worker-3 retired=true:NoExecute']
    pass: [kubectl uncordon worker-3, 'kubectl taint nodes worker-3 retired:NoExecute-']

- id: kubernetes.scale-to-zero
  title: Scales a workload to nothing
  reason: The service is down until someone scales it up again.
  safer: To replace its pods without an outage, use `kubectl rollout restart deployment/NAME`.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: kubectl scale, with: [replicas=0] }
  except: [*local-cluster]
  examples:
    ask: [kubectl scale deployment api --replicas=0, kubectl -n prod scale --replicas 0 sts --all]
    pass: [kubectl scale deployment api --replicas=3, kubectl --context minikube scale deploy api --replicas=0]

- id: kubernetes.apply-destructively
  title: Deletes resources while applying
  reason: Pruning deletes what the manifests leave out, and forcing deletes a resource before it makes it again.
  safer: See the change with `kubectl diff -f FILE`, then use plain `kubectl apply -f FILE`.
  verdict: { lenient: warn, standard: ask }
  match: &destructive-applies
    - { command: kubectl apply, with: [prune|force] }
    - { command: kubectl replace, with: [force] }
  except: [*local-cluster]
  examples:
    ask: [kubectl apply -f k8s/ --prune --all, kubectl replace --force -f db.yaml]
    pass: [kubectl apply --server-side --force-conflicts -f k8s/, kubectl replace -f config.yaml]

- id: kubernetes.grant-admin
  title: Grants control of the whole cluster
  reason: The cluster-admin role may read every secret and delete anything, in every namespace.
  safer: Bind a narrow role in one namespace, as in `kubectl create rolebinding NAME --clusterrole=view --user=USER`.
  verdict: { standard: ask, strict: deny }
  match: &admin-grants
    - { command: kubectl create clusterrolebinding, with: [clusterrole=cluster-admin] }
    - kubectl adm policy add-cluster-role-to-* cluster-admin
  except: [*local-cluster]
  examples:
    ask:
      - kubectl create clusterrolebinding ci --clusterrole cluster-admin --serviceaccount=ci:default
      - oc adm policy add-cluster-role-to-user cluster-admin guest
    pass: [kubectl create clusterrolebinding ci --clusterrole=view --user=ci]

- id: kubernetes.uninstall
  title: Uninstalls a release or an application
  reason: All that it installed is deleted from the cluster, often with its volumes and its history.
  safer: Go back to a working version with `helm rollback NAME`, or preview with `helm uninstall NAME --dry-run`.
  verdict: { lenient: warn, standard: ask }
  match:
    - helm uninstall
    - helmfile destroy | delete
    - argocd app | appset | proj delete
    - flux uninstall | delete
    - istioctl | cilium | velero uninstall
    - kapp delete
  except: [*local-cluster]
  examples:
    ask:
      - helm uninstall shop
      - helm -n prod delete shop --no-hooks
      - helmfile -e prod destroy
      - argocd app delete shop --cascade
      - flux uninstall --silent
    pass:
      - helm upgrade --install shop ./chart
      - helm repo remove bitnami
      - helm --kube-context kind-e2e uninstall shop

- id: kubernetes.destroy-cluster
  title: Destroys a cluster, its nodes or its state
  reason: Every workload on it stops, and what was stored only there is lost.
  safer: Check which cluster this is with `kubectl config current-context`, and leave the teardown to its operator.
  verdict: { standard: ask, strict: deny }
  match:
    - eksctl delete
    - { command: kops delete, with: ['yes'] }
    - kubeadm | talosctl | microk8s | k0s reset
    - k3s-uninstall.sh | rke2-uninstall.sh
    - { command: etcdctl del, with: [prefix|from-key] }
    - etcdctl member remove
  examples:
    ask:
      - eksctl delete cluster --name prod
      - kops delete cluster prod.example.com --yes
      - sudo kubeadm reset -f
      - etcdctl del / --prefix
    pass:
      - kops delete cluster prod.example.com
      - kind delete cluster --name e2e
      - minikube delete

- id: kubernetes.change
  title: Changes a cluster
  reason: This changes whichever cluster the current context points at.
  safer: See the change first with `kubectl diff -f FILE`.
  verdict: { standard: pass, strict: ask }
  match:
    - kubectl apply | create | replace | patch | edit | set | cordon
    - kubectl rollout undo | restart
    - helm install | upgrade | rollback
    - helmfile apply | sync
  except: [*local-cluster, *destructive-applies, *admin-grants]
  examples:
    ask:
      - { command: kubectl apply -f k8s/, profile: strict }
      - { command: helm upgrade shop ./chart, profile: strict }
    pass:
      - kubectl apply -f k8s/
      - { command: helm upgrade shop ./chart --dry-run, profile: strict }
