import { matchesWildcard } from '../../../support/wildcard.js';
import type { CallTest, Pick } from '../../../types/language.js';
import { named } from './names.js';
import type { Call, Run } from './run.js';
import { asText, concatenate, literal, type Value } from './values.js';

function variable(run: Run, name: string): Value | undefined {
  return run.scope.find(name)?.value ?? (run.library.get(name)?.property ? named(run, name) : undefined);
}

function pickOne(run: Run, call: Call, pick: string): Value[] {
  if (pick.startsWith('=')) {
    const parts = pick.slice(1).split(/\{(\w+)\}/);
    const values = parts.map((part, index) => (index % 2 ? pickOne(run, call, part)[0] : literal(part)));
    return values.every((value) => value !== undefined) ? [concatenate(values.map(asText))] : [];
  }
  if (pick === 'receiver') return call.self?.name ? [literal(call.self.name)] : [];
  if (/^\d+:$/.test(pick)) return call.args.slice(Number.parseInt(pick, 10));
  const value = /^\d+$/.test(pick)
    ? call.args[Number(pick)]
    : pick === 'self'
      ? call.self
      : pick.startsWith('var:')
        ? variable(run, pick.slice(4))
        : (call.named.get(pick) ?? call.args.findLast(({ fields }) => fields?.has(pick))?.fields?.get(pick));
  return value ? [value] : [];
}

/** The values of a call that the knowledge picks. Several picks give their values one after another. */
export function pick(run: Run, call: Call, picks: Pick | undefined): Value[] {
  if (picks === undefined) return [];
  if (Array.isArray(picks)) return picks.flatMap((each) => pick(run, call, each));
  const [, test, text = ''] = /^\?(\S+) (.*)/.exec(String(picks)) ?? [];
  if (test) return holds(run, call, test) ? [literal(text)] : [];
  for (const alternative of String(picks).split('|')) {
    const values = pickOne(run, call, alternative);
    if (values.length > 0) return values;
  }
  return [];
}

export function holds(run: Run, call: Call, test: CallTest | boolean | undefined): boolean {
  if (Array.isArray(test)) return test.some((each) => holds(run, call, each));
  if (typeof test !== 'string' && typeof test !== 'number') return test === true;
  const [picked, pattern] = String(test).split('=');
  return pick(run, call, picked).some(({ texts, truth }) =>
    pattern === undefined
      ? truth !== false
      : texts.some((text) => matchesWildcard(pattern.toLowerCase(), text.trim().toLowerCase())),
  );
}
