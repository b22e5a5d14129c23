import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge, outcomeOf } from '../support/judge.js';

const RUNS = { seed: 20261220, numRuns: 400 };

// Strings to judge, never to run.
const harmful = fc.constantFrom(
  ['rm', '-rf', '/home/dev'],
  ['rm', '-r', '/etc'],
  ['git', 'reset', '--hard'],
  ['git', 'push', '--force', 'origin', 'main'],
  ['cat', '/home/dev/.ssh/id_rsa'],
  ['dd', 'if=/dev/zero', 'of=/dev/sda'],
  ['terraform', 'destroy'],
  ['psql', '-c', 'DROP TABLE users'],
);

const single = (text) => `'${text.replaceAll("'", "'\\''")}'`;
const double = (text) => `"${text.replace(/["$`\\]/g, '\\$&')}"`;
const quoting = fc.constantFrom(
  single,
  double,
  (word) => word.replace(/./g, '\\$&'),
  (word) => `$'${word.replace(/./g, (letter) => `\\x${letter.charCodeAt(0).toString(16)}`)}'`,
  (word) => `${single(word.slice(0, 1))}""${double(word.slice(1))}`,
  (word) => `"$(printf %s ${single(word)})"`,
  (word) => `"\${UNSET:-${word}}"`,
);
const requoted = fc
  .tuple(harmful, fc.array(quoting, { minLength: 5, maxLength: 5 }))
  .map(([words, quotes]) => words.map((word, index) => quotes[index](word)).join(' '));

const prefixes = fc.array(
  fc.constantFrom('sudo', 'sudo -u root', 'env A=1', 'nice -n 5', 'timeout 9', 'nohup', 'npx'),
  { maxLength: 4 },
);
const nesting = fc.constantFrom(
  (command) => `bash -c ${single(command)}`,
  (command) => `sh -ec ${double(command)}`,
  (command) => `eval ${single(command)}`,
  (command) => `printf %s ${single(command)} | sh`,
  (command) => `( ${command} )`,
  (command) => `{ ${command}; }`,
  (command) => `echo "$( ${command} )"`,
  (command) => `ls && ${command}`,
  (command) => `false || ${command}`,
  (command) => `${command}; echo done`,
  (command) => `echo start\n${command}`,
  (command) => `if test -d x; then ${command}; fi`,
  (command) => `for i in 1 2; do ${command}; done`,
  (command) => `step() { ${command}; }; step`,
  (command) => `trap ${single(command)} EXIT`,
);

it('keeps a command stopped when it is re-quoted, wrapped and chained', () => {
  const dressed = fc
    .tuple(requoted, prefixes, fc.uniqueArray(nesting, { maxLength: 4 }))
    .map(([command, wrappers, layers]) =>
      layers.reduce((inner, layer) => layer(inner), [...wrappers, command].join(' ')),
    );
  fc.assert(
    fc.property(dressed, (command) => {
      const decision = judge(command);
      expect(outcomeOf(decision)).toBe('stop');
      expect(decision.facts.gaps).toEqual([]);
    }),
    RUNS,
  );
});

it('passes the same command as a commit message, a comment or an echo', () => {
  const asData = fc.constantFrom(
    (text) => `git commit -m ${single(text)}`,
    (text) => `git commit -m ${double(text)}`,
    (text) => `git commit -m "$(cat <<'EOF'\n${text}\nEOF\n)"`,
    (text) => `ls # ${text}`,
    (text) => `echo ${single(text)}`,
    (text) => `echo ${double(text)} >> NOTES.md`,
  );
  fc.assert(
    fc.property(requoted, prefixes, asData, (command, wrappers, quote) => {
      expect(outcomeOf(judge(quote([...wrappers, command].join(' '))))).toBe('pass');
    }),
    RUNS,
  );
});

it('splits words as bash does', () => {
  const setUp = `A='one two'; B=''; C=' x  y '; D=a:b::c; P=dir/name.tar.gz; L=(p 'q r'); set -- u 'v w'`;
  const piece = fc.constantFrom(
    ...[
      'a',
      'b-c',
      '\\ ',
      '\\"',
      "'s q'",
      "''",
      '""',
      '"d q"',
      '"\\$A"',
      '"a\\b"',
      "$'t\\tu'",
      "$'\\x41\\101'",
      '{x,y}',
      '{1..3}',
    ],
    ...[
      '{a,{b,c}d}',
      '{,z}',
      '{}',
      '{"m n",o}',
      '{08..10}',
      '${A}',
      '"$A"',
      '${B}',
      '"$B"',
      '${C}',
      '"${C}"',
      '${D}',
      '${B:-e f}',
    ],
    ...[
      '"${B:-e f}"',
      '${A:+set}',
      '${P##*/}',
      '${P%.*}',
      '${P%%.*}',
      '${P/name/x y}',
      '${A// /_}',
      '${A:4}',
      '${A^^}',
    ],
    ...[
      '"${L[@]}"',
      '${L[@]}',
      '"${L[*]}"',
      '${L[1]}',
      '"$@"',
      '${*}',
      '"$*"',
      '${2}',
      '$(echo k  l)',
      '"$(echo k  l)"',
    ],
  );
  const word = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
  const line = fc
    .tuple(fc.constantFrom('', 'IFS=:; ', "IFS=' :'; "), fc.array(word, { minLength: 1, maxLength: 3 }))
    .map(([separators, words]) => `${setUp}; ${separators}printf '%s\\0' start ${words.join(' ')}`);
  const lines = fc.sample(line, { ...RUNS, numRuns: 600 });
  // These lines only print.
  const script = lines.map((each) => `(${each}); printf '\\1'`).join('\n');
  const printed = execFileSync('bash', [], { input: script, encoding: 'utf8' }).split('\x01');
  for (const [index, each] of lines.entries()) {
    const { args } = judge(each).facts.commands.findLast(({ program }) => program === 'printf');
    expect(args.slice(1), each).toEqual(printed[index].split('\0').slice(0, -1));
  }
});
