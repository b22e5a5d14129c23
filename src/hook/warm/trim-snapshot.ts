// Half of a snapshot file is a code cache for all of Node's own modules. Node copies it three times at every start,
// which takes back most of what the snapshot saves. Node's own `withoutCodeCache` would drop the gate's bytecode too.
//
// The cache is the file's last field: a count, then a name and some bytes for each module. Every number has 64 bits,
// and each name and each run of bytes follows its length. See `SnapshotData::ToBlob` in Node's node_snapshotable.cc.

/** A secret's fingerprint, undo's copies and a bundle's signature need these. */
const KEPT = /^(?:internal\/)?crypto\b/;

const NUMBER_BYTES = 8;
/** Node has a few hundred modules. */
const FEWEST_MODULES = 100;
const MOST_MODULES = 5000;

interface CachedModule {
  name: string;
  /** Its whole entry in the list. */
  entry: Buffer;
}

function numberAt(blob: Buffer, offset: number): number {
  if (offset + NUMBER_BYTES > blob.length) return Infinity;
  return blob.readUInt32LE(offset) + blob.readUInt32LE(offset + 4) * 2 ** 32;
}

/** The list of modules, if one starts here and ends exactly where the file does. */
function modulesAt(blob: Buffer, start: number): CachedModule[] | undefined {
  const count = numberAt(blob, start);
  if (count < FEWEST_MODULES || count > MOST_MODULES) return undefined;
  const endOfField = (offset: number): number => offset + NUMBER_BYTES + numberAt(blob, offset);
  const modules: CachedModule[] = [];
  let offset = start + NUMBER_BYTES;
  while (modules.length < count) {
    const nameEnd = endOfField(offset);
    const end = endOfField(nameEnd);
    if (end > blob.length) return undefined;
    modules.push({ name: blob.toString('latin1', offset + NUMBER_BYTES, nameEnd), entry: blob.subarray(offset, end) });
    offset = end;
  }
  return offset === blob.length ? modules : undefined;
}

/** The snapshot with only the cached modules that hooks load. One that is laid out in another way comes back as it is. */
export function trimSnapshot(blob: Buffer): Buffer {
  for (let start = 0; start < blob.length; start++) {
    const kept = modulesAt(blob, start)?.filter(({ name }) => KEPT.test(name));
    if (!kept) continue;
    const count = Buffer.alloc(NUMBER_BYTES);
    count.writeUInt32LE(kept.length);
    return Buffer.concat([blob.subarray(0, start), count, ...kept.map(({ entry }) => entry)]);
  }
  return blob;
}
