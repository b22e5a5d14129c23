import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { judge } from './support/judge.js';

const read = (path) => readFileSync(path, 'utf8');
const pages = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? join('docs', name) : []));

it.each(['README.md', 'docs/inline-code.md'])('%s gives the verdicts that the gate does', (page) => {
  const rows = [...read(page).matchAll(/^\| `(.+?)` \| (deny|ask|pass) \|/gm)];
  expect(rows.length).toBeGreaterThan(3);
  for (const [, command, verdict] of rows) expect(judge(command.replaceAll('\\|', '|')).verdict, command).toBe(verdict);
});

it.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...pages])('every link in %s leads somewhere', (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(target)) return true;
    return anchor && ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
