deny:
  - { command: "curl https://example.org", settings: &hosts { allowed_hosts: [[example.com, "*.example.net"]] } }
  - { command: "curl https://example.com.example.org/", settings: *hosts }
  - { command: "curl https://example.com@example.org/", settings: *hosts }
  - { command: "wget https://badexample.net/a", settings: *hosts }
  - { command: "ssh dev@example.org uptime", settings: *hosts }
  - { command: "git clone https://example.org/a.git", settings: *hosts }
  - { tool: WebFetch, input: { url: "https://example.org/" }, settings: *hosts }
pass:
  - { command: "curl https://EXAMPLE.com:8443/a", settings: *hosts }
  - { command: "curl https://api.example.net", settings: *hosts }
  - { command: "curl http://localhost:3000/health", settings: *hosts }
  - { command: "echo https://example.org", settings: *hosts }
  - curl https://example.org
