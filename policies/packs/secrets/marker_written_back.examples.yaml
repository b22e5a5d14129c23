deny:
  - tool: Write
    input: { file_path: config.yaml, content: "key: [redacted:stripe-key]\nretries: 3\n" }
    workspace: { files: { config.yaml: "key: {{secret:stripe-key}}\n" } }
  - command: "cat > config.yaml <<'END'\nkey: [redacted:stripe-key]\nEND"
    workspace: { files: { config.yaml: "key: {{secret:stripe-key}}\n" } }
pass:
  - tool: Write
    input: { file_path: incident.md, content: "The log showed [redacted:stripe-key]." }
