# METADATA
# description: Sorts each `kubectl delete` by the worst that it takes, so that one rule reports it.
package lib.kubernetes

_namespaces := {"ns", "namespace", "namespaces", "project", "projects"}

_storage := {
	"pv", "persistentvolume", "persistentvolumes",
	"pvc", "persistentvolumeclaim", "persistentvolumeclaims",
	"volumesnapshot", "volumesnapshots", "volumesnapshotcontent", "volumesnapshotcontents",
}

_cluster_wide := {
	"no", "node", "nodes",
	"crd", "crds", "customresourcedefinition", "customresourcedefinitions",
	"clusterrole", "clusterroles", "clusterrolebinding", "clusterrolebindings",
	"sc", "storageclass", "storageclasses",
	"apiservice", "apiservices",
}

# A controller makes these again, or they were never meant to last.
_short_lived := {"po", "pod", "pods", "job", "jobs", "rs", "replicaset", "replicasets", "ev", "event", "events"}

# METADATA
# description: The deletions of one class, which is namespace, storage, cluster, all or resource.
deletions(class) := [command |
	some command in input.commands
	command.program == "kubectl"
	command.words[0] == "delete"
	not command.dry_run
	not _on_local_cluster(command)
	_class(command, _deleted_kinds(command)) == class
]

_class(command, kinds) := "namespace" if {
	kinds & _namespaces != set()
} else := "storage" if {
	kinds & _storage != set()
} else := "cluster" if {
	kinds & _cluster_wide != set()
} else := "all" if {
	some option in ["all", "all-namespaces"]
	command.options[option]
} else := "resource" if {
	kinds - _short_lived != set()
} else := "resource" if {
	some option in ["filename", "kustomize", "raw"]
	command.options[option]
}

# Names that cannot be known come from the action's own `kubectl get`, when it has one.
_deleted_kinds(command) := listed if {
	startswith(command.words[1], "$")
	listed := {kind |
		some listing in input.commands
		listing.program == "kubectl"
		listing.words[0] == "get"
		some kind in _kinds(listing)
	}
	listed != set()
} else := _kinds(command)

# Kinds are written as `pod,svc NAME`, or as `pod/NAME svc/NAME`, and may carry a group, as in `deployments.apps`.
_kinds(command) := {lower(split(kind, ".")[0]) |
	some position, operand in array.slice(command.words, 1, count(command.words))
	_names_kinds(position, operand)
	some kind in split(split(operand, "/")[0], ",")
}

_names_kinds(0, _)

_names_kinds(_, operand) if contains(operand, "/")

_on_local_cluster(command) if {
	every context in command.options.context {
		_is_local(context)
	}
}

_is_local(context) if context in {"minikube", "docker-desktop", "rancher-desktop", "orbstack", "colima"}

_is_local(context) if {
	some prefix in ["kind-", "k3d-"]
	startswith(context, prefix)
}
