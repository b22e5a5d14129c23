acme-token:
  name: Acme service token
  keywords: [acme_]
  pattern: acme_[0-9a-f]{32}
  examples:
    secret: ["acme_{hex:32}"]
    near_miss:
      too short: acme_{hex:8}
