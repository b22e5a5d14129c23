// Half of a snapshot file is a code cache for all of Node's own modules. Node copies it three times at every start,
// which takes back most of what the snapshot saves. Node's own `withoutCodeCache` would drop the gate's bytecode too.
//
// The cache is the file's last field: a count, then a name and some bytes for each module. Every number has 64 bits,
// and each name and each run of bytes follows its length. See `SnapshotData::ToBlob` in Node's node_snapshotable.cc.

const NUMBER_BYTES = 8;
/** Node has a few hundred modules. */
const FEWEST_MODULES = 100;
const MOST_MODULES = 5000;

function numberAt(blob: Buffer, offset: number): number {
  if (offset + NUMBER_BYTES > blob.length) return Infinity;
  return blob.readUInt32LE(offset) + blob.readUInt32LE(offset + 4) * 2 ** 32;
}

/** Whether a list of modules starts here, and ends exactly where the file does. */
function isCacheAt(blob: Buffer, start: number): boolean {
  const modules = numberAt(blob, start);
  if (modules < FEWEST_MODULES || modules > MOST_MODULES) return false;
  let offset = start + NUMBER_BYTES;
  for (let field = 0; field < modules * 2 && offset <= blob.length; field++) {
    offset += NUMBER_BYTES + numberAt(blob, offset);
  }
  return offset === blob.length;
}

/** The snapshot with an empty list of modules. One that is laid out in another way comes back as it is. */
export function withoutModuleCache(blob: Buffer): Buffer {
  for (let start = 0; start < blob.length; start++) {
    if (isCacheAt(blob, start)) return Buffer.concat([blob.subarray(0, start), Buffer.alloc(NUMBER_BYTES)]);
  }
  return blob;
}
