import type { Sink } from '../../../types/facts.js';
import { UNKNOWN } from '../../../types/step.js';
import type { Run } from './run.js';
import { concatenate, type Origin, originsOf, unmarked, type Value } from './values.js';

/** The origins of these values and of everything inside them. */
export function deepOrigins(run: Run, values: Value[]): Set<Origin> {
  const origins = new Set<Origin>();
  const seen = new Set(values);
  for (const value of seen) {
    run.spend((1 + value.origins.length) / 4);
    for (const origin of value.origins) origins.add(origin);
    for (const inner of [value.items ?? [], value.fields?.values() ?? []]) for (const part of inner) seen.add(part);
  }
  return origins;
}

function expose(run: Run, origin: Origin, sink: Sink): void {
  if (origin.kind === 'content' && origin.step.reaches?.includes(sink) === false) origin.step.reaches.push(sink);
  if (sink !== 'conversation' && sink !== 'network') return;
  if (origin.kind === 'variable') run.steps.add({ kind: 'variable', name: origin.name, reaches: [sink] });
  if (origin.kind !== 'environment') return;
  const { patterns } = origin.selection;
  for (const pattern of patterns)
    run.steps.add({ kind: 'variable', name: pattern.replaceAll('*', ''), reaches: [sink] });
  if (patterns.length === 0)
    run.steps.add({ kind: 'trait', trait: sink === 'network' ? 'sends-environment' : 'prints-environment' });
}

/** Records that these values end up in `sink`. */
export function flow(run: Run, values: Value[], sink: Sink): void {
  for (const origin of deepOrigins(run, values)) {
    run.activity++;
    expose(run, origin, sink);
  }
}

/** Writes values to whatever a handle leads to: a file, a connection or the program's own output. */
export function put(run: Run, values: Value[], handle: Value): void {
  for (const origin of handle.origins) {
    if (origin.kind === 'output') flow(run, values, 'conversation');
    if (origin.kind === 'network') flow(run, values, 'network');
    if (origin.kind !== 'file') continue;
    flow(run, values, 'file');
    // Saving a download is what curl does, and running the file later is judged as it is for curl.
    const download = originsOf(values).find((source) => source.kind === 'network');
    if (download && !origin.step.append)
      run.steps.add({ kind: 'exec', argv: ['curl', '-o', origin.step.path, download.url], reaches: [] });
    const text = concatenate(values).texts[0] ?? UNKNOWN;
    run.spend(text.length / 64);
    origin.step.content = (origin.step.content ?? '') + unmarked(text);
  }
}

/** Records that a value is run as code. */
export function interpret(run: Run, value: Value): void {
  flow(run, [value], 'interpreter');
  const foreign = value.origins.some(({ kind }) => kind === 'network' || kind === 'decoded');
  if (foreign) run.steps.add({ kind: 'trait', trait: 'runs-download' });
}
