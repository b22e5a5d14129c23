# METADATA
# title: Deletes every resource of a kind
# description: This takes all of them at once, whoever made them and whatever they serve.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Name the one that you mean, or replace pods one by one with `kubectl rollout restart deployment/NAME`.
#   about: ["program:kubectl delete"]
package packs.kubernetes.delete_all

import data.lib.finding
import data.lib.kubernetes

findings contains finding.on(command) if some command in kubernetes.deletions("all")
