const MAX_CLIENTS = 50_000;

/** A token bucket for each client, which holds one second's worth. Returns whether a request may go on. */
export function rateLimiter(perSecond: number, now: () => number = Date.now): (client: string) => boolean {
  const buckets = new Map<string, { left: number; at: number }>();
  return (client) => {
    if (perSecond === 0) return true;
    const at = now();
    let bucket = buckets.get(client);
    if (!bucket) {
      if (buckets.size >= MAX_CLIENTS) buckets.clear();
      bucket = { left: perSecond, at };
      buckets.set(client, bucket);
    }
    bucket.left = Math.min(perSecond, bucket.left + (Math.max(0, at - bucket.at) * perSecond) / 1000);
    bucket.at = at;
    if (bucket.left < 1) return false;
    bucket.left--;
    return true;
  };
}
