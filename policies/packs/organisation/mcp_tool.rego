# METADATA
# title: Calls an MCP tool that is not allowed
# description: The policy here limits the MCP tools that an agent may call, and this one is not among them.
# custom:
#   verdict: deny
#   safer: Use an allowed tool, or tell the person which tool is needed and why.
#   about: [setting:allowed_mcp_tools]
package packs.organisation.mcp_tool

import data.lib.allowlist

findings contains {"fragment": input.tool} if {
	input.event == "tool"
	startswith(input.tool, "mcp__")
	allowlist.refuses(input.settings.allowed_mcp_tools, lower(input.tool))
}
