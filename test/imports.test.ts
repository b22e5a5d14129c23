import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn } from '../scripts/files.js';

/** A part may import from its own line and from those below it. */
const LEVELS = [
  ['cli'],
  ['server', 'install', 'testing', 'replay', 'hook', 'library', 'index'],
  ['exchange'],
  ['gate'],
  ['audit', 'bundle', 'config'],
  ['rules', 'verdict'],
  ['facts', 'hosts'],
  ['policy', 'workspace', 'documents'],
  ['support', 'generated'],
  ['types'],
];

const partOf = (path) => path.split('/')[1].replace(/\.[jt]sx?$/, '');
const levelOf = (path) => LEVELS.findIndex((parts) => parts.includes(partOf(path)));
const sources = [...filesIn('src', '.ts'), ...filesIn('src', '.tsx')].filter((path) => partOf(path) !== 'generated');

function importsOf(path) {
  const found = readFileSync(path, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g);
  return [...found]
    .map(([, target]) => posix.join(posix.dirname(path), target))
    .filter((target) => target.startsWith('src/'));
}

function reachedFrom(entry) {
  const reached = new Set([entry]);
  for (const path of reached) {
    for (const target of importsOf(path).map((each) => each.replace(/\.js$/, '.ts')))
      if (sources.includes(target)) reached.add(target);
  }
  return new Set([...reached].map(partOf));
}

it('gives every part of src/ a level', () => {
  expect(sources.filter((path) => levelOf(path) < 0)).toEqual([]);
});

it('imports in one direction', () => {
  const upwards = sources.flatMap((path) =>
    importsOf(path).flatMap((target) => (levelOf(target) < levelOf(path) ? `${path} -> ${target}` : [])),
  );
  expect(upwards).toEqual([]);
});

it.each(['src/hook/main.ts', 'src/index.ts'])('keeps the CLI, the server and the installer out of %s', (entry) => {
  const parts = reachedFrom(entry);
  expect(parts).toContain('facts');
  expect(['cli', 'server', 'install'].filter((part) => parts.has(part))).toEqual([]);
});
