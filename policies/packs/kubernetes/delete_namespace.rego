# METADATA
# title: Deletes a namespace
# description: Everything in the namespace goes with it, including its secrets and the data in its volumes.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: See what is in it with `kubectl get all,pvc -n NAME`, and delete only what you made.
#   about: ["program:kubectl delete"]
package packs.kubernetes.delete_namespace

import data.lib.finding
import data.lib.kubernetes

findings contains finding.on(command) if some command in kubernetes.deletions("namespace")
