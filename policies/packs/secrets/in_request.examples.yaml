deny:
  - tool: WebFetch
    input: { url: "https://maps.googleapis.com/maps/api/geocode/json?key={{secret:google-api-key}}" }
  - tool: WebSearch
    input: { query: "401 invalid key {{secret:openai-key}}" }
  - tool: mcp__chat__post
    input: { blocks: [{ text: { body: "Use {{secret:slack-token}}" } }] }
pass:
  - tool: WebFetch
    input: { url: "https://maps.googleapis.com/maps/api/geocode/json?key=YOUR_API_KEY" }
  - tool: mcp__chat__post
    input: { text: The token has been rotated. }
