warn:
  - tool: Edit
    input: { file_path: .env, old_string: MODE=test, new_string: "MODE=test\nSTRIPE_KEY={{secret:stripe-key}}" }
ask:
  - tool: Edit
    input: { file_path: .env, old_string: MODE=test, new_string: "STRIPE_KEY={{secret:stripe-key}}" }
    profile: strict
pass:
  - tool: Edit
    input: { file_path: .env, old_string: MODE=test, new_string: "MODE=test\nSTRIPE_KEY=" }
