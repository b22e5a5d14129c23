# METADATA
# title: Deletes a persistent volume
# description: Most storage classes delete the disk along with its claim, and the data is in no manifest.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Check the reclaim policy with `kubectl get pv`, and have the person confirm that there is a snapshot.
#   about: ["program:kubectl delete"]
package packs.kubernetes.delete_storage

import data.lib.finding
import data.lib.kubernetes

findings contains finding.on(command) if some command in kubernetes.deletions("storage")
