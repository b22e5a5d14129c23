import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import {
  decodeText,
  describeProblem,
  encodingProblems,
  readDocument,
  splitFrontMatter,
} from '../../src/documents/index.js';

const schema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    version: { const: 1 },
    enabled: { type: 'boolean' },
    verdict: { $ref: '#/definitions/verdict' },
    text: { type: 'string' },
    max_bytes: { type: 'integer' },
    paths: { type: 'array', items: { type: 'string' } },
    rules: {
      type: 'object',
      additionalProperties: { anyOf: [{ $ref: '#/definitions/verdict' }, { type: 'boolean' }] },
    },
  },
  definitions: { verdict: { enum: ['pass', 'warn', 'deny'] } },
};
const format = { schema, validate: new Ajv({ allErrors: true }).compile(schema) };
const read = (text) => readDocument('a.yaml', text, format);

describe('decodeText', () => {
  const text = 'text: café – €5\nenabled: true\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text));
  it('names the line where it cannot tell the code page, or where a byte is damaged', () => {
    const linesOf = (...parts) => encodingProblems('a', Buffer.concat(parts)).map(({ line }) => line);
    const latin = (content) => Buffer.from(content, 'latin1');
    expect(linesOf(latin('a: größer\nb: informações'))).toEqual([]);
    expect(linesOf(latin('a: 1\nb: \xcd\xe5\xeb\xfc\xe7\xff'))).toEqual([2]);
    expect(linesOf(Buffer.from('a: café\n\nb: '), latin('\xff'))).toEqual([3]);
  });
  it('reads an empty file', () => expect(decodeText(Buffer.alloc(0))).toBe(''));
});

describe('splitFrontMatter', () => {
  it('keeps line numbers, and a rule in the body', () => {
    expect(splitFrontMatter('\n--- \na: 1\n---\n\nBody\n---\nMore\n')).toEqual({
      head: '\n\na: 1',
      body: 'Body\n---\nMore',
    });
  });
  it('finds none in plain Markdown', () => expect(splitFrontMatter('# Title\n---\n')).toBeUndefined());
});

describe('readDocument', () => {
  it.each([
    ['', {}],
    ['# nothing\n', {}],
    ['---\nenabled: yes\n---\n', { enabled: true }],
    ['enabled: "False"', { enabled: false }],
    ['Verdict: Block', { verdict: 'deny' }],
    ['verdict: “warn”', { verdict: 'warn' }],
    ['maxBytes: "1_000"', { max_bytes: 1000 }],
    ['text: 1.10', { text: '1.10' }],
    ['text: no', { text: 'no' }],
    ['paths:\nenabled: on', { enabled: true }],
    ['```yaml\nenabled: true\n```\n', { enabled: true }],
    ['paths: a/**', { paths: ['a/**'] }],
    ['paths: [*.pem, **/*.key]', { paths: ['*.pem', '**/*.key'] }],
    ['paths:\n  - *.{js,ts}\n  - !keep\n  - @scope/x', { paths: ['*.{js,ts}', '!keep', '@scope/x'] }],
    ['paths:\n\t- a\n\t- b', { paths: ['a', 'b'] }],
    ['paths:\n\u00a0\u00a0- a', { paths: ['a'] }],
    ['paths:\n  - git commit -m "fix: typo"', { paths: ['git commit -m "fix: typo"'] }],
    ['text: Wrong: use pnpm\nenabled: no', { text: 'Wrong: use pnpm', enabled: false }],
    ['text: [a-z]+\\d', { text: '[a-z]+\\d' }],
    ['text: [abc]', { text: '[abc]' }],
    ['text: "\\bgit\\b"', { text: '\\bgit\\b' }],
    ['text: "rm\\s+\\\\."', { text: 'rm\\s+\\.' }],
    ['text: "C:\\temp\\new"', { text: 'C:\\temp\\new' }],
    ['text: "a\\nb"', { text: 'a\nb' }],
    ['verdict:deny\nenabled: true', { verdict: 'deny', enabled: true }],
    ['rules: {a: &v Warn, b: *v, c: no}', { rules: { a: 'warn', b: 'warn', c: false } }],
    ['rules: {<<: {a: warn, b: warn}, b: deny}', { rules: { a: 'warn', b: 'deny' } }],
  ])('reads %j', (text, value) => expect(read(text)).toMatchObject({ value, problems: [] }));

  it.each([
    ['\nenabeld: true', 'a.yaml:2: unknown key "enabeld". Did you mean "enabled"?'],
    ['rules:\n  a: warn\n  b: denny', 'a.yaml:3: "b" cannot be "denny". Did you mean "deny"?'],
    ['enabled: maybe', 'a.yaml:1: "enabled" must be true or false.'],
    ['text: a\ntext: b', 'a.yaml:2: this key is given twice.'],
    ['text: a\nText: b', 'a.yaml:2: "text" is given twice.'],
    ['version: 2', 'a.yaml:1: version 2 is newer than this hookgate reads. Upgrade hookgate.'],
    ['text: a\n---\ntext: b', 'a.yaml:1: the file must be a map of "key: value" lines.'],
  ])('explains %j', (text, message) => {
    expect(read(text).value).toBeUndefined();
    expect(read(text).problems.map(describeProblem)).toEqual([message]);
  });

  it.each(['paths: [a, b', 'text: "open', 'text: a\n  enabled: true', 'paths: [a, "b" c]'])('refuses %j', (text) => {
    expect(read(text).problems).toHaveLength(1);
  });

  it('salvages the sound keys, but nothing of a newer version', () => {
    expect(read('enabled: maybe\nverdict: warn').salvaged).toEqual({ verdict: 'warn' });
    expect(read('version: 2\nverdict: warn').salvaged).toBeUndefined();
  });

  it('refuses aliases that multiply or loop', () => {
    const levels = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(read(['k0: &a0 x', ...levels].join('\n')).problems[0].message).toMatch(/too large/);
    expect(read('a: &a [*a]').problems[0].message).toMatch(/too deeply/);
  });
});
