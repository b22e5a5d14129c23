deny:
  - { tool: Write, input: { file_path: a.txt, content: "eleven long" }, settings: &limit { max_write_bytes: 10 } }
  - { tool: Write, input: { file_path: a.txt, content: "éééééé" }, settings: *limit }
  - { command: "cat > a.txt <<'END'\nmore than ten bytes\nEND", settings: *limit }
pass:
  - { tool: Write, input: { file_path: a.txt, content: "ten in all" }, settings: *limit }
  - { command: "echo more than ten bytes > /dev/null", settings: *limit }
