deny:
  - tool: Write
    input: { file_path: src/pay.ts, content: "const stripe = new Stripe('{{secret:stripe-key}}');" }
  - tool: Edit
    input: { file_path: .env.example, old_string: API_KEY=, new_string: "{{secret:named-secret}}" }
  - tool: NotebookEdit
    input: { notebook_path: train.ipynb, new_source: "login('{{secret:huggingface-token}}')" }
  - tool: Write
    input: { file_path: .env, content: "KEY={{secret:stripe-key}}" }
    workspace: { files: { .env: { git: untracked } } }
pass:
  - tool: Write
    input: { file_path: src/pay.ts, content: "const stripe = new Stripe(process.env.STRIPE_KEY);" }
  - tool: Edit
    input: { file_path: src/app.ts, old_string: "'{{secret:stripe-key}}'", new_string: process.env.STRIPE_KEY }
  - tool: Edit
    input: { file_path: src/app.ts, old_string: "let key = '{{secret:stripe-key}}'", new_string: "const key = '{{secret:stripe-key}}'" }
