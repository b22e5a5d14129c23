# Each becomes the command that does the same, so that the same rules judge it.
kubernetes-delete:
  names: kubectl_delete resources_delete delete_resource* delete_k8s_resource k8s_delete*
  about: &kubernetes kube* k8s eks gke aks openshift
  unless: dry_run
  exec: [=kubectl, =delete, resource_type|kind|resource, name|resource_name, "?all --all", "?all_namespaces --all-namespaces", "=--selector={label_selector}", "=--filename={filename}", &namespace "=--namespace={namespace}"]

kubernetes-delete-namespace:
  names: "*delete_namespace *namespaces_delete *namespace_delete"
  about: *kubernetes
  exec: [=kubectl, =delete, =namespace, name|namespace]

kubernetes-delete-pod:
  names: "*delete_pod *pods_delete"
  exec: [=kubectl, =delete, =pod, name|pod_name, *namespace]

kubernetes-delete-deployment:
  names: "*delete_deployment"
  about: *kubernetes
  exec: [=kubectl, =delete, =deployment, name, *namespace]

kubernetes-get:
  names: kubectl_get
  exec: [=kubectl, =get, resource_type, name, "=--output={output}|=--output=json", *namespace]

kubernetes-generic:
  names: kubectl kubectl_generic *run_kubectl* *execute_kubectl* kubectl_command call_kubectl
  when: command=kubectl *
  shell: command
  otherwise: { shell: [=kubectl, command, sub_command, resource_type, name, args] }

kubernetes-exec:
  names: exec_in_pod pods_exec pod_exec kubectl_exec
  exec: [=kubectl, =exec, name|pod|pod_name|=pod, =--, =sh, =-c, "={command}"]

kubernetes-drain:
  names: "*drain_node *node_drain"
  exec: [=kubectl, =drain, node_name|name|node]

helm-uninstall:
  names: "*helm_uninstall* *uninstall_helm*"
  exec: [=helm, =uninstall, name|release|release_name, *namespace]

container-remove:
  names: "*remove_container *delete_container *container_remove *container_rm"
  about: &containers docker podman
  exec: [=docker, =rm, "?force --force", "?volumes --volumes", container_id|container|name|id]

container-remove-volume:
  names: "*remove_volume *delete_volume *volume_remove *volume_rm"
  about: *containers
  exec: [=docker, =volume, =rm, volume_name|volume|name]

container-prune-volumes:
  names: "*prune_volumes *volume_prune"
  exec: [=docker, =volume, =prune, =--force, "?all --all"]

container-prune-system:
  names: "*system_prune *prune_system"
  exec: [=docker, =system, =prune, =--force, "?all --all", "?volumes --volumes"]

container-compose-down:
  names: "*compose_down"
  exec: [=docker, =compose, =down, "?volumes|remove_volumes --volumes"]

container-exec:
  names: "*exec_container *container_exec *exec_in_container"
  exec: [=docker, =exec, container_id|container|name|=container, =sh, =-c, "={command}"]

terraform-command:
  names: "*terraform_command *terragrunt_command *run_terraform"
  shell: [=terraform, command]

terraform-destroy:
  names: "*terraform_destroy *tofu_destroy *destroy_infrastructure"
  exec: [=terraform, =destroy]

aws-operation:
  names: use_aws
  exec: [=aws, service_name, operation_name]

aws-delete-bucket:
  names: "*delete_bucket *bucket_delete"
  exec: [=aws, =s3api, =delete-bucket, =--bucket, bucket|bucket_name|name]

aws-terminate-instances:
  names: "*terminate_instance*"
  exec: [=aws, =ec2, =terminate-instances, =--instance-ids, instance_ids|instance_id]

aws-delete-stack:
  names: "*delete_stack"
  about: aws* cloudformation cfn
  exec: [=aws, =cloudformation, =delete-stack, =--stack-name, stack_name|name]

aws-delete-table:
  names: "*delete_table"
  about: aws* dynamodb
  exec: [=aws, =dynamodb, =delete-table, =--table-name, table_name|name]

aws-delete-database:
  names: "*delete_db_instance *delete_db_cluster"
  exec: [=aws, =rds, =delete-db-instance, =--db-instance-identifier, db_instance_identifier|db_cluster_identifier|name]

aws-delete-resource:
  names: delete_resource
  about: aws* ccapi cfn
  exec: [=aws, =cloudcontrol, =delete-resource, =--identifier, identifier]

google-cloud-command:
  names: "*gcloud_command"
  exec: [=gcloud, args]

google-cloud-delete-project:
  names: "*delete_project"
  about: gcp gcloud firebase
  exec: [=gcloud, =projects, =delete, project_id|project|name]

google-cloud-delete-cluster:
  names: "*delete_cluster"
  about: gcp gcloud gke
  exec: [=gcloud, =container, =clusters, =delete, name|cluster]

azure-delete-group:
  names: "*delete_resource_group *group_delete"
  about: azure az azmcp
  exec: [=az, =group, =delete, =--name, resource_group|resource_group_name|name]

neon-delete-project:
  names: delete_project
  about: neon
  statement: { language: sql, verb: drop, object: database, target: project_id }
