/** The message of anything thrown. opa-wasm throws strings and plain objects. */
export function messageOf(thrown: unknown): string {
  if (typeof thrown === 'object' && thrown !== null && 'message' in thrown) return String(thrown.message);
  return String(thrown);
}

/** A mistake in what the person gave the CLI. It is printed without a stack, and exits 2. */
export class UsageError extends Error {}
