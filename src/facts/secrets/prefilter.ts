// The index of the detectors' keywords. The build packs the built-in one, so that a call with no keyword in it
// neither builds an index nor parses a detector.
import type { Knowledge } from '../../types/knowledge.js';
import type { Detector, DetectorSpec } from './detector.js';
import { addKeyword, emptyIndex, type GrowingIndex, type KeywordIndex, type Listed } from './keywords.js';

type Specs = Readonly<Record<string, DetectorSpec>>;

interface PackedKeywords {
  /** In base64. */
  sieve: string;
  /** Each list as JSON, to be parsed when it is needed. */
  endings: Record<number, string>;
}

export interface Prefilter {
  /** Its entries are kinds. */
  keywords: KeywordIndex<string>;
  detector(kind: string): Detector;
}

function indexOf(specs: Specs): GrowingIndex<string> {
  const index = emptyIndex<string>();
  for (const [kind, { keywords }] of Object.entries(specs)) {
    for (const keyword of keywords) addKeyword(index, keyword, kind);
  }
  return index;
}

export function packKeywords(specs: Specs): PackedKeywords {
  const { sieve, endings } = indexOf(specs);
  return {
    sieve: Buffer.from(sieve.buffer).toString('base64'),
    endings: Object.fromEntries([...endings].map(([ending, listed]) => [ending, JSON.stringify(listed)])),
  };
}

function unpacked(packed: PackedKeywords): KeywordIndex<string> {
  const { sieve, endings } = emptyIndex<string>();
  Buffer.from(sieve.buffer).write(packed.sieve, 'base64');
  function get(ending: number): Listed<string>[] | undefined {
    const json = packed.endings[ending];
    if (json !== undefined && !endings.has(ending)) endings.set(ending, JSON.parse(json));
    return json === undefined ? undefined : endings.get(ending);
  }
  return { sieve, endings: { get } };
}

const prefilters = new WeakMap<object, Prefilter>();

export function prefilterOf(knowledge: Knowledge): Prefilter {
  const packed = knowledge.prepared?.<PackedKeywords>('secrets');
  const source = packed ?? knowledge.all<DetectorSpec>('secrets');
  let prefilter = prefilters.get(source);
  if (!prefilter) {
    const detectors = new Map<string, Detector>();
    prefilter = {
      keywords: packed ? unpacked(packed) : indexOf(source as Specs),
      detector(kind) {
        if (!detectors.has(kind)) detectors.set(kind, { kind, spec: knowledge.get('secrets', kind) as DetectorSpec });
        return detectors.get(kind) as Detector;
      },
    };
    prefilters.set(source, prefilter);
  }
  return prefilter;
}
