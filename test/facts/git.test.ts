import { chmodSync, existsSync, mkdtempSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { blindWorkspace } from '../../src/workspace/blind.js';
import { realWorkspace } from '../../src/workspace/real.js';
import { judge, outcomeOf } from '../support/judge.js';
import { git, layOutWorkspace } from '../support/real-workspace.js';

let home: string;
let cwd: string;
beforeEach(() => {
  ({ home, cwd } = layOutWorkspace(mkdtempSync(join(process.env.HOME, 'dev-'))));
});

const decide = (command, env = {}) =>
  judge(command, { cwd, workspace: realWorkspace({ ...process.env, HOME: home, ...env }) });
const commitAll = () => git(cwd, 'add', '--all') + git(cwd, 'commit', '--message', 'Save');

function script(name, body) {
  writeFileSync(join(home, name), `#!/bin/sh\n${body}\n`);
  chmodSync(join(home, name), 0o755);
  return join(home, name);
}

it('names the files that would be lost', () => {
  expect(decide('git reset --hard').message).toContain('Would lose: src/app.ts.');
  expect(
    decide('git clean -fdx')
      .findings.map(({ detail }) => detail)
      .sort(),
  ).toEqual(['Would lose: .env.', 'Would lose: src/draft.ts.']);
  expect(decide('cd src && rm -rf .').message).toContain('Would lose: src/app.ts, src/draft.ts.');
});

it.each([
  'git reset --hard',
  'git checkout .',
  'git clean -fd',
  'rm -rf src',
  'rm -rf dist/file',
  'git reset --hard HEAD~1',
])('passes %s on a clean tree', (command) => {
  commitAll();
  expect(outcomeOf(decide(command))).toBe('pass');
});

it.each([
  'echo x >> README.md; git reset --hard',
  'git stash pop && git checkout .',
  'git reset --soft HEAD~1 && git reset --hard',
  'echo x > new.txt && git clean -f',
])('assumes the worse of %s on a clean tree', (command) => {
  commitAll();
  expect(decide(command).message).toContain('could not check');
});

it('counts the commits that only a deleted branch has', () => {
  git(cwd, 'branch', 'merged');
  git(cwd, 'switch', '--create', 'spike');
  commitAll();
  git(cwd, 'switch', 'main');
  expect(outcomeOf(decide('git branch -D merged'))).toBe('pass');
  expect(decide('git branch -D spike').message).toContain('only on spike: 1');
});

it('follows an alias in the repository', () => {
  git(cwd, 'config', 'alias.undo', 'reset --hard');
  expect(decide('git undo').findings[0].rule).toBe('git.discard-changes');
});

it.each(['git reset --hard', 'git commit -am wip', 'git add . && git commit -m wip', 'git push'])(
  'leaves the index as it was when it judges %s',
  (command) => {
    // A file whose time alone has changed invites git to refresh the index.
    utimesSync(join(cwd, 'README.md'), 1, 1);
    const before = readFileSync(join(cwd, '.git/index'));
    decide(command);
    expect(readFileSync(join(cwd, '.git/index')).equals(before)).toBe(true);
  },
);

it('runs nothing that the repository configures', () => {
  const marker = join(home, 'ran');
  const program = script('configured', `touch '${marker}'; cat`);
  writeFileSync(join(cwd, '.gitattributes'), "* filter=it's diff=shown\n");
  for (const key of ['core.fsmonitor', "filter.it's.clean", 'diff.shown.textconv', 'diff.external'])
    git(cwd, 'config', key, program);
  git(cwd, 'config', "filter.it's.required", 'true');
  // Git reads a file, through its filter, when only its time has changed.
  utimesSync(join(cwd, 'README.md'), 1, 1);

  expect(decide('git reset --hard').message).toContain('Would lose: src/app.ts.');
  decide('git commit -am wip && git push');
  expect(existsSync(marker)).toBe(false);
  git(cwd, '-c', 'core.fsmonitor=false', 'status');
  expect(existsSync(marker), 'plain git does run it').toBe(true);
});

it('assumes the worse when git is missing or does not answer', () => {
  commitAll();
  expect(decide('git reset --hard', { PATH: home }).message).toContain('could not check');
  script('git', 'exec /bin/sleep 20');
  expect(decide('git reset --hard', { PATH: home }).message).toContain('could not check');
});

it.each([
  ['stop', 'git reset --hard'],
  ['stop', 'git checkout src/app.ts'],
  ['stop', 'rm -rf src'],
  ['stop', 'rm -rf ~'],
  ['stop', 'cat .env'],
  ['pass', 'git checkout main'],
  ['pass', 'rm -rf node_modules dist /tmp/x'],
  ['pass', 'cd /tmp/x; rm -rf *'],
])('gives %s for %s when it is blind', (outcome, command) => {
  expect(outcomeOf(judge(command, { workspace: blindWorkspace('/home/dev/project') }))).toBe(outcome);
});

it('expands globs in programs and follows links on disk', () => {
  expect(outcomeOf(decide('/bin/r[m] -rf ~'))).toBe('stop');
  expect(outcomeOf(decide('cat *.txt'))).toBe('stop');
  expect(outcomeOf(decide('cat *.md'))).toBe('pass');
});
