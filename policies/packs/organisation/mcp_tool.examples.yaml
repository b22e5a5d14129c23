deny:
  - { tool: mcp__mail__send, input: {}, settings: &tools { allowed_mcp_tools: [[mcp__docs__*, mcp__*__get_*]] } }
  - { tool: mcp__docs2__search, input: {}, settings: *tools }
  - { tool: mcp__docs__search, input: {}, settings: { allowed_mcp_tools: [[mcp__docs__*], []] } }
pass:
  - { tool: mcp__Docs__search, input: {}, settings: *tools }
  - { tool: mcp__tracker__get_issue, input: {}, settings: *tools }
  - { command: ls, settings: *tools }
