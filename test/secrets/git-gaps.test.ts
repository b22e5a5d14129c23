// The ways in which a secret could reach a commit unseen. Each is found, or else the gate says that it did not look.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { madeUpSecret } from '../../src/secrets/made-up.js';
import { folder, repository, token, withSecret } from './repository.js';

const ADD_AND_COMMIT = 'git add -A && git commit -m x';
const UNSCANNED = ['ask secrets.unscanned'];
const padding = (megabytes) => `${'a,b '.repeat(255)}a,b\n`.repeat(megabytes * 1024);
const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();

/** An environment whose `git` notes its arguments, runs `before`, and then is the real one. */
function wrappedGit(before = '') {
  const bin = mkdtempSync(join(process.env.HOME, 'bin-'));
  const script = `#!/bin/sh\necho "$*" >> '${bin}/calls'\n${before}\nexec '${realGit}' "$@"\n`;
  writeFileSync(join(bin, 'git'), script, { mode: 0o755 });
  const calls = () => readFileSync(join(bin, 'calls'), 'utf8').trim().split('\n');
  return { env: { PATH: `${bin}:${process.env.PATH}` }, calls };
}

describe('a branch with no commit yet', () => {
  const fresh = folder();
  fresh.git('init', '-qb', 'main');
  const orphan = repository();
  orphan.git('switch', '-q', '--orphan', 'main');

  it.each([
    ['in a new repository', fresh],
    ['beside other branches', orphan],
  ])('%s, has its first commit searched, and nothing earlier to push', (_, repo) => {
    repo.write({ 'plain.txt': 'first\n', 'key.txt': withSecret });
    for (const push of ['git push', 'git push -u origin main', 'git push origin HEAD']) {
      expect(repo.rules(`git add plain.txt && git commit -m x && ${push}`)).toEqual([]);
      expect(repo.found(`${ADD_AND_COMMIT} && ${push}`)).toEqual(['key.txt:3']);
    }
  });
});

describe('a repository that the same command line makes', () => {
  const repo = folder();
  repo.write({ '.gitignore': 'out/\n', 'out/a.js': withSecret, 'app/key.txt': withSecret, 'b.txt': 'first\n' });

  it.each([
    ['git init && git add . && git commit -m x', ['app/key.txt:3']],
    ['git init -b main; git add -A; git commit -m x; git push -u origin main', ['app/key.txt:3']],
    ['git init app && git -C app add . && git -C app commit -m x', ['app/key.txt:3']],
    ['git init && cd app && git add key.txt', ['app/key.txt:3']],
    ['cargo init && git add . && git commit -m x', ['app/key.txt:3']],
    ['git init && git add -f .', ['app/key.txt:3', 'out/a.js:3']],
    ['git init && git add b.txt && git commit -m x', []],
    ['git init && echo key.txt >> .gitignore && git add . && git commit -m x', []],
    ["git init && cat > .gitignore <<'EOF'\n# Ours\napp/\nout/\nEOF\ngit add .", []],
    ['git init && echo app > .gitignore && git add .', ['out/a.js:3']],
    ['git init && git add . && echo key.txt >> .gitignore', ['app/key.txt:3']],
    ['mkdir new && cd new && git init && git add . && git commit -m x', []],
    ['mkdir new && cd new && git init && git add -A && git commit -m x', []],
    ['cd "$(mktemp -d)"; git init; echo a > a; git add -A; git commit -m x', []],
    ['git add .', []],
  ])('%s', (command, expected) => {
    expect(repo.found(command).sort()).toEqual(expected);
    expect(repo.rules(command)).not.toContain(UNSCANNED[0]);
    expect(readdirSync(repo.root)).not.toContain('.git');
  });

  it('is searched whole when it replaces an old one, or lies inside one', () => {
    const outer = repository();
    outer.write({ 'out/key.txt': withSecret });
    expect(outer.found('git init && git add .')).toEqual([]);
    expect(outer.found('rm -rf .git && git init && git add .')).toEqual(['old.txt:3']);
    expect(outer.found('cd out && git init && git add .')).toEqual(['out/key.txt:3']);
  });
});

it('follows a .gitignore that the same command line changes', () => {
  const repo = repository();
  repo.write({ '.env': withSecret, 'key.txt': withSecret });
  expect(repo.found(`echo key.txt >> .gitignore && ${ADD_AND_COMMIT}`)).toEqual([]);
  expect(repo.found(`echo key.txt > .gitignore && ${ADD_AND_COMMIT}`)).toEqual(['.env:3']);
  expect(repo.found(`rm .gitignore && ${ADD_AND_COMMIT}`).sort()).toEqual(['.env:3', 'key.txt:3']);
  // With no line break at its end, the file's last rule and the new one become one.
  repo.write({ '.gitignore': '.env' });
  expect(repo.found(`echo key.txt >> .gitignore && ${ADD_AND_COMMIT}`).sort()).toEqual(['.env:3', 'key.txt:3']);
});

describe('files that the same command line copies or moves in', () => {
  const [repo, other] = [repository(), folder()];
  repo.write({ '.env': withSecret, 'out/site/app.js': withSecret });
  other.write({ 'key.txt': withSecret, 'app/.env': withSecret, 'app/b.txt': withSecret, 'clean.txt': 'first\n' });

  it.each([
    [`cp ${other.root}/key.txt . && ${ADD_AND_COMMIT}`, ['key.txt:3']],
    [`mv ${other.root}/key.txt new.txt && git add new.txt`, ['new.txt:3']],
    [`cp -r ${other.root}/app . && ${ADD_AND_COMMIT}`, ['app/b.txt:3']],
    [`cp .env env.backup && ${ADD_AND_COMMIT}`, ['env.backup:3']],
    [`cp -r out/site docs && ${ADD_AND_COMMIT}`, ['docs/app.js:3']],
    [`cp ${other.root}/key.txt .env && ${ADD_AND_COMMIT}`, []],
    [`cp ${other.root}/key.txt . && echo key.txt >> .gitignore && ${ADD_AND_COMMIT}`, []],
    [`cp ${other.root}/key.txt . && git add a.txt`, []],
    [`${ADD_AND_COMMIT} && cp ${other.root}/key.txt .`, []],
    [`cp ${other.root}/clean.txt . && mv old.txt moved.txt && ${ADD_AND_COMMIT}`, []],
  ])('case %#', (command, expected) => {
    expect(repo.found(command), command).toEqual(expected);
    expect(repo.rules(command)).not.toContain(UNSCANNED[0]);
  });
});

const wide = (text) => Buffer.from(text, 'utf16le');

describe.each([
  ['marked -diff', { '.gitattributes': '* -diff\n', 'a.txt': withSecret }],
  ['marked binary', { '.gitattributes': '*.txt binary\n', 'a.txt': withSecret }],
  ['in UTF-16', { 'a.txt': wide(`\uFEFF${withSecret}`) }],
  ['in UTF-16 that git is told is text', { '.gitattributes': '* diff\n', 'a.txt': wide(`\uFEFF${withSecret}`) }],
  ['in big-endian UTF-16 that starts in Chinese', { 'a.txt': wide(`\uFEFF密钥${withSecret}`).swap16() }],
  ['in UTF-16 without a byte-order mark', { 'a.txt': wide(withSecret) }],
  ['beside a large lockfile', { '0.lock': padding(5), 'a.txt': withSecret }],
  ['at the end of a large file', { 'a.txt': `first\n${'a,b '.repeat(2_200_000)}\n${token}\n` }],
])('a key in a file %s', (_, files) => {
  it('is found when it is added, committed and pushed', () => {
    const repo = repository();
    repo.write(files);
    expect(repo.found('git add .')).toEqual(['a.txt:3']);
    repo.git('add', '.');
    expect(repo.found('git commit -m x')).toEqual(['a.txt:3']);
    expect(repo.found(ADD_AND_COMMIT)).toEqual(['a.txt:3']);
    repo.git('commit', '-qm', 'Change');
    expect(repo.rules('git push')).toEqual(['deny secrets.in-push']);
  }, 60_000);
});

it.runIf(process.platform === 'linux').each([
  ['caf\xe9.txt', 'caf\uFFFD.txt'],
  ['a "b"\tc\\d\n.txt', 'a "b"\tc\\d\n.txt'],
  ['a b/c d.txt', 'a b/c d.txt'],
])('finds a key in a file named %j', (name, shown) => {
  const repo = repository();
  repo.write({ 'a b/empty': '' });
  writeFileSync(Buffer.from(join(repo.root, name), 'latin1'), withSecret);
  for (const command of ['git add .', 'git add *']) expect(repo.found(command)).toEqual([`${shown}:3`]);
  repo.git('add', '.');
  for (const command of ['git commit -m x', ADD_AND_COMMIT]) expect(repo.found(command)).toEqual([`${shown}:3`]);
});

it('passes large clean text, binary files, links, and secrets that history has already', () => {
  const repo = repository();
  repo.commit({ '.gitattributes': 'old.txt -diff\n' });
  repo.write({
    'package-lock.json': padding(5),
    'film.mp4': Buffer.alloc(40 << 20),
    'picture.png': `\x89PNG\0${withSecret}`,
    'old.txt': `more\n${withSecret}`,
    '.env': withSecret,
  });
  symlinkSync('.env', join(repo.root, 'link'));
  expect(repo.rules(ADD_AND_COMMIT)).toEqual([]);
  repo.git('add', '.');
  expect(repo.rules('git commit -m x')).toEqual([]);
}, 60_000);

it('passes a moved file, and a file that git-crypt will encrypt', () => {
  const repo = repository();
  repo.commit({ 'vault.txt': '\0GITCRYPT\0\x01\x02' });
  repo.git('mv', 'old.txt', 'moved.txt');
  repo.write({ 'vault.txt': withSecret });
  expect(repo.rules(ADD_AND_COMMIT)).toEqual([]);
});

it('finds a new key in a changed file when only its body changed', () => {
  const repo = repository();
  repo.commit({ 'key.txt': madeUpSecret('private-key', 1) });
  repo.write({ 'key.txt': madeUpSecret('private-key', 2) });
  expect(repo.found('git commit -am x')).toEqual(['key.txt:1']);
});

it('asks about text beyond the limit, and still reads the small files', () => {
  const repo = repository();
  repo.write({ 'data.csv': padding(33) });
  expect(repo.rules('git add .')).toEqual(UNSCANNED);
  repo.write({ 'z.txt': withSecret });
  expect(repo.found('git add .')).toEqual(['z.txt:3']);
}, 60_000);

it('finds a key that came in while a merge was resolved', () => {
  const repo = repository();
  repo.git('checkout', '-qb', 'side');
  repo.commit({ 'a.txt': 'side\n' });
  repo.git('checkout', '-q', 'topic');
  repo.commit({ 'a.txt': 'topic\n' });
  expect(() => repo.git('merge', 'side')).toThrow();
  repo.write({ 'a.txt': withSecret });
  expect(repo.found('git add a.txt')).toEqual(['a.txt:3']);
  repo.commit({});
  expect(repo.found('git push')).toEqual(['a.txt:3']);
});

it('searches a repository that --git-dir names, and asks when it cannot tell which is meant', () => {
  const home = folder();
  home.git('init', '-q', '--bare', 'dotfiles');
  home.write({ '.zshrc': withSecret });
  const git = `git --git-dir=${home.root}/dotfiles --work-tree=${home.root}`;
  expect(home.found(`${git} add .zshrc`)).toEqual(['.zshrc:3']);
  home.git('--git-dir=dotfiles', '--work-tree=.', 'add', '.zshrc');
  expect(home.found(`${git} commit -m x`)).toEqual(['.zshrc:3']);
  for (const command of ['GIT_DIR=dotfiles git commit -m x', 'cd "$REPO" && git push'])
    expect(home.rules(command)).toEqual(UNSCANNED);
});

describe('asking git', () => {
  it.each([
    [ADD_AND_COMMIT, [/ status .* --untracked-files=all --$/]],
    ['git commit -am x', [/ status .* --untracked-files=no --$/]],
    ['git commit -m x', [/ diff --cached /]],
    ['git add a.txt && git commit -m x', [/ status .* -- :\(literal\)a.txt$/, / diff --cached /]],
  ])('takes few processes for %s, about no more than it would commit', (command, expected) => {
    const repo = repository();
    repo.write({ 'a.txt': 'second\n', 'new.txt': 'first\n' });
    const { env, calls } = wrappedGit();
    expect(repo.rules(command, env)).toEqual([]);
    expect(calls()).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  it('asks when git is missing or fails, and says which', () => {
    const repo = repository();
    expect(repo.rules('git commit -m x', wrappedGit('exit 128').env)).toEqual(UNSCANNED);
    expect(repo.decide('git push', { PATH: repo.root }).message).toContain('Git was not found');
  });

  it('still finds new and staged keys in a large repository whose status is too slow', () => {
    const repo = repository();
    const id = repo.git('rev-parse', 'HEAD:a.txt').toString().trim();
    const entries = Array.from({ length: 9000 }, (_, index) => `100644 ${id}\t${'x'.repeat(200)}${index}\n`);
    execFileSync('git', ['update-index', '--index-info'], { cwd: repo.root, input: entries.join('') });
    repo.git('commit', '-qm', 'Grow');
    repo.write({ 'b.txt': withSecret, 'new.txt': withSecret });
    repo.git('add', 'b.txt');
    const { env } = wrappedGit('case "$*" in *" status "*) exec sleep 20 ;; esac');
    const { facts } = repo.decide(ADD_AND_COMMIT, env);
    expect(facts.secrets.map(({ location }) => location.slice(repo.root.length))).toEqual(['/new.txt', '/b.txt']);
    expect(facts.gaps).toMatchObject([{ kind: 'unscanned', cause: expect.stringContaining('no answer in time') }]);
  }, 30_000);

  it('passes settings in the one form that git before 2.31 reads', () => {
    const repo = repository();
    repo.write({ 'a.txt': withSecret });
    const { env } = wrappedGit(`case "$GIT_CONFIG_PARAMETERS" in *"'='"*) exit 128 ;; esac`);
    expect(repo.found(ADD_AND_COMMIT, env)).toEqual(['a.txt:3']);
  });

  it('honours safe.directory from the environment, and says when it is needed', () => {
    const repo = repository();
    repo.write({ 'a.txt': withSecret });
    const { env } = wrappedGit('export GIT_TEST_ASSUME_DIFFERENT_OWNER=1 GIT_CONFIG_NOSYSTEM=1');
    const config = join(mkdtempSync(join(process.env.HOME, 'config-')), 'git');
    writeFileSync(config, '[safe]\n\tdirectory = *\n');
    const inPairs = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'safe.directory', GIT_CONFIG_VALUE_0: '*' };
    for (const setting of [inPairs, { GIT_CONFIG_PARAMETERS: "'safe.directory=*'" }, { GIT_CONFIG_GLOBAL: config }])
      expect(repo.found(ADD_AND_COMMIT, { ...env, ...setting })).toEqual(['a.txt:3']);
    expect(repo.decide('git add .', env).message).toContain('another user owns it');
  });

  it.each(['lfs', 'included', 'environment', 'worktree', 'a=b'])('runs no filter program (%s)', (how) => {
    const repo = repository();
    const marker = join(repo.root, '.git', 'ran');
    const [key, program] = [`filter.${how}.clean`, `touch '${marker}'; cat`];
    repo.commit({ '.gitattributes': `* filter=${how}\n` });
    repo.git('worktree', 'add', '-q', 'out/tree');
    const env =
      how === 'environment' ? { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: key, GIT_CONFIG_VALUE_0: program } : {};
    if (how === 'included') repo.git('config', 'include.path', 'more');
    if (how !== 'environment') repo.git('config', '-f', how === 'included' ? '.git/more' : '.git/config', key, program);
    const cwd = join(repo.root, how === 'worktree' ? 'out/tree' : '');
    // Git reads a file, through its filter, when only its time has changed.
    utimesSync(join(cwd, 'a.txt'), 1, 1);
    expect(repo.rules(`cd ${cwd} && ${ADD_AND_COMMIT}`, env)).toEqual([]);
    expect(existsSync(marker)).toBe(false);
    execFileSync('git', ['status'], { cwd, env: { ...process.env, ...env } });
    expect(existsSync(marker), 'plain git does run it').toBe(true);
  });
});
