deny:
  - command: git push origin payments
    workspace: { files: { src/pay.ts: { git: unpushed, content: "{{secret:stripe-key}}" } } }
pass:
  - command: git push origin payments
    workspace: { files: { src/pay.ts: { git: changed, content: "{{secret:stripe-key}}" } } }
