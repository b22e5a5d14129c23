# METADATA
# title: Secret in a request
# description: This would hand a secret to a web site, a search engine or another tool.
# custom:
#   verdict: deny
#   safer: Leave the secret out. A tool that needs it should get it from its own configuration.
#   about: [has:secrets]
package packs.secrets.in_request

import data.lib.secret

findings contains secret.on(found, _where(found)) if some found in input.secrets

_where(found) := "the URL" if found.place == "url"

_where(found) := "the search" if found.place == "search"

_where(found) := $"the field {found.location}" if found.place == "call"
