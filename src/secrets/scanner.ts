// Finds the secrets in one text: keywords lead to candidates, and look-alikes are dismissed.
// The text is also searched with its base64 and its escapes decoded.
import { gather } from '../support/lists.js';
import { lastName } from '../support/paths.js';
import { matchesWildcard } from '../support/wildcard.js';
import type { Knowledge } from '../types/knowledge.js';
import { assignmentsIn } from './assignment.js';
import { base64Views, type View } from './base64.js';
import { type Follower, followerOf } from './candidates.js';
import { type Scanned, scanned } from './characters.js';
import type { Candidate, Detector, Sighting } from './detector.js';
import { plainForm, unescapedViews } from './escapes.js';
import { eachKeyword } from './keywords.js';
import { isLookAlike } from './look-alikes.js';
import { prefilterOf } from './prefilter.js';
import { isPublicAt } from './public-keys.js';

/** For all the texts of one action together. Only text built to be slow comes near it. */
const TIME_LIMIT_MS = 4000;
export const OUT_OF_TIME = 'the search for secrets ran out of time';
const SHORTEST_TEXT = 6;

export interface Scanner {
  /** The secrets in a text, in order. `credentialFile` is its path, when it is such a file. */
  scan(text: string, credentialFile?: string): Sighting[];
  /** Why some text was not searched by every detector. */
  problems: Set<string>;
}

function appliesTo({ spec }: Detector, credentialFile: string | undefined): boolean {
  if (!spec.credential_files) return true;
  if (credentialFile === undefined) return false;
  return spec.credential_files.some((pattern) => matchesWildcard(pattern, lastName(credentialFile)));
}

/** Ranks two detectors that found one value. A provider's format is the most exact, and a generic name the least. */
function vagueness({ detector: { spec } }: Sighting): number {
  return ((spec.value ?? 'issued') === 'issued' ? 0 : 2) + (spec.anchor === 'name' ? 1 : 0);
}

/** Compares values and not positions, because several secrets in one run of base64 share a position. */
function isSameSecret(one: Sighting, other: Sighting): boolean {
  const [first, second] = [plainForm(one.value), plainForm(other.value)];
  return first.includes(second) || second.includes(first);
}

/** Two detectors, or two views of one text, may see one secret. It is kept once, under the more exact name. */
function merged(sightings: Sighting[]): Sighting[] {
  if (sightings.length < 2) return sightings;
  const kept: Sighting[] = [];
  for (const next of sightings.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = kept.at(-1);
    if (!last || next.start >= last.end || !isSameSecret(last, next)) kept.push(next);
    else {
      const named = vagueness(next) < vagueness(last) ? next : last;
      kept[kept.length - 1] = { ...named, start: last.start, end: Math.max(last.end, next.end) };
    }
  }
  return kept;
}

function seenIn(views: View[], scan: (text: string) => Sighting[]): Sighting[] {
  return gather(views, (view) => scan(view.text).map((sighting) => ({ ...sighting, ...view.locate(sighting) })));
}

export function createScanner(knowledge: Knowledge, timeLimitMs = TIME_LIMIT_MS): Scanner {
  const prefilter = prefilterOf(knowledge);
  const problems = new Set<string>();
  let spentMs = 0;
  let deadline = 0;

  function guarded(kind: string, work: (start: number, end: number) => void, start = 0, end = 0): void {
    try {
      if (Date.now() <= deadline) work(start, end);
      else problems.add(OUT_OF_TIME);
    } catch {
      problems.add(`the secret detector "${kind}" has a pattern that cannot be run`);
    }
  }

  function scanPlain(subject: Scanned, credentialFile: string | undefined): Sighting[] {
    const found: Sighting[] = [];
    /** By kind; `null` for a detector that does not apply to this text. */
    let followers: Map<string, Follower | null> | undefined;
    const offer = (candidate: Candidate): void => {
      if (!isLookAlike(candidate, knowledge)) found.push(candidate);
    };
    const following = { text: subject.text, assignmentAt: assignmentsIn(subject.text), offer };
    eachKeyword(subject, prefilter.keywords, (kind, start, end) => {
      followers ??= new Map();
      let follower = followers.get(kind);
      if (follower === undefined) {
        const detector = prefilter.detector(kind);
        follower = appliesTo(detector, credentialFile) ? followerOf(detector, following) : null;
        followers.set(kind, follower);
      }
      if (follower) guarded(kind, follower.follow, start, end);
    });
    for (const [kind, follower] of followers ?? []) if (follower?.finish) guarded(kind, follower.finish);
    return merged(found);
  }

  function scan(text: string, credentialFile?: string): Sighting[] {
    if (text.length < SHORTEST_TEXT) return [];
    const started = Date.now();
    deadline = started + timeLimitMs - spentMs;
    const plain = (part: string): Sighting[] => scanPlain(scanned(part), credentialFile);
    const withBase64 = (part: string): Sighting[] => {
      const subject = scanned(part);
      // First, so that in a cold process V8 optimises its loop before the queue fills with the detectors' code.
      const views = base64Views(subject);
      return merged(scanPlain(subject, credentialFile).concat(seenIn(views, plain)));
    };
    const secrets = merged(withBase64(text).concat(seenIn(unescapedViews(text), withBase64))).filter((sighting) => {
      let isPublic = false;
      guarded(sighting.detector.kind, () => {
        isPublic = isPublicAt(sighting.detector, text, sighting);
      });
      return !isPublic;
    });
    spentMs += Date.now() - started;
    return secrets;
  }

  return { scan, problems };
}
