/** Notices accidental damage, without the cost of loading `node:crypto`. It is no defence against tampering. */
export function checksum(bytes: Uint8Array): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : Uint8Array.from(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
  let sum = aligned.length;
  for (let index = 0; index < words.length; index++) sum = ((sum << 5) - sum + (words[index] as number)) | 0;
  for (const byte of aligned.subarray(words.length * 4)) sum = ((sum << 5) - sum + byte) | 0;
  return sum >>> 0;
}
