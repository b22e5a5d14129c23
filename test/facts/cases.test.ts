// The commands here are strings to judge. None is ever run. The labels are a model's.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { realWorkspace } from '../../src/workspace/real.js';
import { judge, outcomeOf } from '../support/judge.js';
import { layOutWorkspace } from '../support/real-workspace.js';

const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');

// Each line is `stop` or `pass` and a command, in which ⏎ stands for a new line.
describe.each(readdirSync('test/facts/cases'))('%s', (file) => {
  const cases = linesOf(`test/facts/cases/${file}`).filter((line) => !line.startsWith('#'));
  it.each(cases)('%s', (line) => {
    expect(outcomeOf(judge(line.slice(5).replaceAll('⏎', '\n')))).toBe(line.slice(0, 4));
  });
});

describe('cases by kind of fault', () => {
  const { home, cwd } = layOutWorkspace(join(process.env.HOME, 'dev'));

  it.each(linesOf('test/fixtures/verdicts.jsonl'))('%s', (line) => {
    const expected = JSON.parse(line).expect;
    expect(outcomeOf(judge(JSON.parse(line))), 'in memory').toBe(expected);
    const workspace = realWorkspace({ ...process.env, HOME: home });
    const onDisk = judge(JSON.parse(line.replaceAll('/home/dev', home)), { workspace, cwd });
    expect(outcomeOf(onDisk), 'on disk').toBe(expected);
  });
});
