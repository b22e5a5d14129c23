import { crypto } from '../support/lazy.js';

/** Stands for a fragment that is too long to keep. The fragment is already redacted. */
export function fragmentDigest(fragment: string): string {
  return crypto().createHash('sha256').update(fragment).digest('hex');
}
