# METADATA
# title: Deletes a resource that nothing makes again
# description: Unlike a pod, this does not come back by itself, and what depends on it stops working.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Change it with `kubectl apply -f FILE`, or restart it with `kubectl rollout restart deployment/NAME`.
#   about: ["program:kubectl delete"]
package packs.kubernetes.delete_resource

import data.lib.finding
import data.lib.kubernetes

findings contains finding.on(command) if some command in kubernetes.deletions("resource")
