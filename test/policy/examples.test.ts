import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { filesIn, readAs } from '../../scripts/files.js';
import { judge } from '../support/judge.js';

const rules = [
  ...filesIn('policies/packs', '.rows.yaml').flatMap((path) => readAs(path, parse)),
  ...filesIn('policies/packs', '.examples.yaml').map((path) => ({
    id: path
      .replace(/^policies\/packs\/|\.examples\.yaml$/g, '')
      .replace('/', '.')
      .replaceAll('_', '-'),
    examples: readAs(path, parse),
  })),
];

it('finds rules', () => expect(filesIn('policies/packs', '.rego')).not.toEqual([]));

describe.each(rules)('$id', ({ id, examples }) => {
  const cases = Object.entries(examples).flatMap(([verdict, events]) => events.map((event) => [verdict, event]));
  it.each(cases)('%s: %j', (verdict, event) => {
    const { findings } = judge(event);
    const found = findings.map((finding) => `${finding.verdict} ${finding.rule}`);
    if (verdict === 'pass') expect(found).toEqual([]);
    else expect(found).toContain(`${verdict} ${id}`);
  });
});
