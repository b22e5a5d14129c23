// Each file of steps/ holds cases in one language, between empty lines: the code, its arguments after `@`, and its
// steps after `=>`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outlineCode } from './outline.js';

const folder = new URL('steps/', import.meta.url);

describe.each(readdirSync(folder))('%s', (file) => {
  const cases = readFileSync(new URL(file, folder), 'utf8').trimEnd().split('\n\n');
  test.each(cases.map((text) => /^(.*?)(?:\n@ ([^\n]*))?\n=> ?(.*)$/s.exec(text).slice(1)))(
    '%s',
    (code, args, steps) => {
      expect(outlineCode(basename(file, '.txt'), code, args?.split(' '))).toBe(steps);
    },
  );
});
