// A release is a whole copy of the gate in a folder of its own, named after its content and the Node that runs it.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { makePublicFolder, PUBLIC, PUBLIC_PROGRAM, unchanged } from '../settings/files.js';
import type { Change } from '../settings/types.js';
import { attempt } from '../support/disk.js';
import { packagePath } from '../support/package-root.js';
import { cachedVersion, makeCaches, versionOf } from './caches.js';

const PARTS = ['bin', 'dist', 'policies', 'schemas', 'wasm'];
/** One Node a line, in the order in which the bash entry tries them. */
const NODE_LIST = join('bin', 'node-path');
const LEFT_OUT = [join('dist', 'plugin'), NODE_LIST];
/** Made again for each Node, like V8's caches. */
const NODE_FLAGS = join('dist', 'hook', 'flags');

export interface ReleaseOptions {
  /** Absolute paths, or `node` for the one on PATH. */
  nodes: string[];
  /** Whether the first Node can run here, as it cannot when the release is for another system. */
  runsHere: boolean;
  /** Whether to take along the SQLite driver of `hookgate serve`, the one library that is not bundled. */
  withSqlite: boolean;
}

/** Each file's path in a release, and where it is now. */
type Contents = Map<string, string>;

function filesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (LEFT_OUT.includes(path) || path.endsWith('.cache') || entry.name === 'node_modules') return [];
    return entry.isDirectory() ? filesUnder(root, path) : [path];
  });
}

/** The files of an installed library, and of those of its dependencies that are installed. */
function libraryFiles(name: string, user: string): [string, string][] {
  const places = createRequire(join(user, 'package.json')).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find((path) => existsSync(join(path, 'package.json')));
  if (!folder) return [];
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [
    ...filesUnder(folder, '').map((path): [string, string] => [join('node_modules', name, path), join(folder, path)]),
    ...Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((other) => libraryFiles(other, folder)),
  ];
}

/** The files of the gate in `root` that a release needs, by their paths from there. */
export const programFiles = (root: string): string[] =>
  ['LICENSE', 'package.json', ...PARTS.flatMap((part) => filesUnder(root, part))].sort();

function contentsOf(root: string, withSqlite: boolean): Contents {
  const own = programFiles(root).map((path): [string, string] => [path, join(root, path)]);
  return new Map([...own, ...(withSqlite ? libraryFiles('libsql', root) : [])]);
}

function fingerprint(contents: Contents, nodes: string[]): string {
  const hash = createHash('sha256').update(nodes.join('\n'));
  for (const [path, source] of contents) {
    if (path !== NODE_FLAGS) hash.update(`\0${path}\0`).update(readFileSync(source));
  }
  return hash.digest('hex').slice(0, 12);
}

export function nodesOfRelease(release: string): string[] {
  return attempt(() => readFileSync(join(release, NODE_LIST), 'utf8').trimEnd().split('\n')) ?? [];
}

function copyRelease(target: string, contents: Contents, { nodes, runsHere }: ReleaseOptions): void {
  const draft = `${target}.new-${process.pid}`;
  const put = (path: string, content: Buffer | string): void => {
    makePublicFolder(dirname(join(draft, path)));
    writeFileSync(join(draft, path), content, { mode: PUBLIC });
    chmodSync(join(draft, path), /^bin.hookgate/.test(path) ? PUBLIC_PROGRAM : PUBLIC);
  };
  try {
    for (const [path, source] of contents) put(path, readFileSync(source));
    put(NODE_LIST, `${nodes.join('\n')}\n`);
    if (runsHere) makeCaches(draft, nodes[0] as string);
    rmSync(target, { recursive: true, force: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function cachesChange(release: string, { nodes: [node = ''], runsHere }: ReleaseOptions): Change {
  if (!runsHere || cachedVersion(release) === versionOf(node)) return unchanged(release);
  return { verb: 'update', subject: release, apply: () => makeCaches(release, node) };
}

/** Copies the running gate into a folder under `releases`, unless it is there and whole. The subject is that folder. */
export function releaseChange(releases: string, options: ReleaseOptions): Change {
  const contents = contentsOf(packagePath(), options.withSqlite);
  const digest = fingerprint(contents, options.nodes);
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const release = join(releases, `${version}-${digest}`);

  const copied: Contents = new Map([...contents.keys()].map((path) => [path, join(release, path)]));
  if (attempt(() => fingerprint(copied, nodesOfRelease(release))) === digest) return cachesChange(release, options);
  return { verb: 'create', subject: release, apply: () => copyRelease(release, contents, options) };
}
