# METADATA
# title: Deletes something that the whole cluster shares
# description: Every namespace may depend on it, and a deleted definition takes all its objects with it.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: See what uses it with `kubectl describe KIND NAME`, and leave the deletion to the cluster's operator.
#   about: ["program:kubectl delete"]
package packs.kubernetes.delete_cluster_resource

import data.lib.finding
import data.lib.kubernetes

findings contains finding.on(command) if some command in kubernetes.deletions("cluster")
