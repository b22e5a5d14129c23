// Puts a save back. It never deletes, and whatever it would replace is saved first.
import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../support/disk.js';
import { messageOf } from '../support/errors.js';
import { childPath, native, parentPath } from '../support/paths.js';
import type { AtRisk, UndoSettings } from '../types/undo.js';
import { gitProcess, type RunGit } from '../workspace/git-process.js';
import { fitsName, hashOfFile } from './content.js';
import { listStashes } from './git-copies.js';
import { save } from './save.js';
import { contentOf, type Save, type SavedEntry, type Store } from './store.js';

/** Nobody's hook is waiting on an undo. */
const GIT_TIME = { timeLimitMs: 120_000 };
const COMMIT = /^[0-9a-f]{40,64}$/;

export interface Step {
  entry: SavedEntry;
  /** `same`: it is already as it was saved. */
  outcome: 'create' | 'replace' | 'same' | 'skip';
  /** Why it is skipped, or the other name that a branch gets. */
  note?: string;
}

export interface Restoring {
  store: Store;
  save: Save;
  /** Why this absolute path may not be written, if it may not. */
  refusal(path: string): string | undefined;
}

type Entry<Kind> = SavedEntry & { kind: Kind };

const statOf = (path: string) => attempt(() => lstatSync(native(path), { throwIfNoEntry: false }));
const contentFile = ({ store, save }: Restoring, hash: string): string => join(store.saves, save.id, hash);

function run(git: RunGit, root: string, args: string[], input?: string | Buffer): string {
  let cause = 'git failed';
  const onFailure = (why: string): void => {
    cause = why;
  };
  const output = git(root, args, { ...GIT_TIME, input, onFailure });
  if (!output) throw new Error(cause);
  return output.text.trim();
}

/** Saved paths hold no links. One that has appeared since would lead the undo somewhere else. */
function obstacleAbove(path: string): string | undefined {
  if (!path.startsWith('/') || /\/\.\.?(?:\/|$)/.test(path)) return 'its path is damaged';
  for (let folder = parentPath(path); folder !== '/'; folder = parentPath(folder)) {
    const stats = statOf(folder);
    if (stats && !stats.isDirectory()) return `${folder} is no longer a folder`;
  }
  return undefined;
}

function planPath(entry: Entry<'file' | 'link' | 'folder'>, copy: string): Step {
  const now = statOf(entry.path);
  if (!now) return { entry, outcome: 'create' };
  if (now.isDirectory() !== (entry.kind === 'folder')) {
    return { entry, outcome: 'skip', note: `a ${now.isDirectory() ? 'folder' : 'file'} is in its place` };
  }
  const path = native(entry.path);
  const isSame =
    entry.kind === 'folder' ||
    (entry.kind === 'link'
      ? now.isSymbolicLink() && readlinkSync(path) === entry.target
      : now.isFile() && (now.mode & 0o7777) === entry.mode && attempt(() => hashOfFile(path)) === hashOfFile(copy));
  return { entry, outcome: isSame ? 'same' : 'replace' };
}

function planStaged(git: RunGit, entry: Entry<'staged'>, file: string): Step {
  const now = run(git, entry.root, ['--literal-pathspecs', 'ls-files', '--stage', '--', entry.path]);
  const blob = run(git, entry.root, ['hash-object', '--no-filters', '--', file]);
  return { entry, outcome: now === '' ? 'create' : now.startsWith(`${entry.mode} ${blob} 0`) ? 'same' : 'replace' };
}

/** A branch that has been made again is left alone, and the saved one gets another name. */
function planBranch(git: RunGit, entry: Entry<'branch' | 'stash'>, id: string): Step {
  const tipOf = (name: string) => git(entry.root, ['rev-parse', '--verify', '--quiet', `refs/heads/${name}`], GIT_TIME);
  for (const name of [entry.name, `${entry.name}-${id}`]) {
    const tip = tipOf(name)?.text.trim();
    const note = name === entry.name ? undefined : `because ${entry.name} is taken`;
    if (!tip || tip === entry.commit) return { entry: { ...entry, name }, outcome: tip ? 'same' : 'create', note };
  }
  return { entry, outcome: 'skip', note: 'its name is taken' };
}

function planOne(git: RunGit, restoring: Restoring, entry: SavedEntry): Step {
  const content = contentOf(entry);
  const file = content ? contentFile(restoring, content.hash) : '';
  if (content && !fitsName(file, content.hash)) throw new Error('its copy is damaged');
  if ('commit' in entry) {
    if (!COMMIT.test(entry.commit)) throw new Error('its commit is damaged');
    if (entry.kind === 'branch') return planBranch(git, entry, restoring.save.id);
    const isThere = listStashes(git, entry.root)?.some(({ commit }) => commit === entry.commit);
    return { entry, outcome: isThere ? 'same' : 'create' };
  }
  const path = entry.kind === 'staged' ? childPath(entry.root, entry.path) : entry.path;
  const obstacle = obstacleAbove(path) ?? restoring.refusal(path);
  if (obstacle) throw new Error(obstacle);
  return entry.kind === 'staged' ? planStaged(git, entry, file) : planPath(entry, file);
}

/** Works out what an undo would do, and changes nothing. */
export function planRestore(restoring: Restoring): Step[] {
  const git = gitProcess(process.env);
  return restoring.save.entries.map((entry) => {
    try {
      return planOne(git, restoring, entry);
    } catch (thrown) {
      return { entry, outcome: 'skip', note: messageOf(thrown) };
    }
  });
}

/** Made beside its place and renamed into it, so that a kill leaves the old file or the new one. */
function restorePath(restoring: Restoring, entry: Entry<'file' | 'link'>): void {
  const obstacle = obstacleAbove(entry.path);
  if (obstacle) throw new Error(obstacle);
  const path = native(entry.path);
  const draft = join(dirname(path), `.hookgate-undo-${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    if (entry.kind === 'link') symlinkSync(entry.target, draft);
    else {
      copyFileSync(contentFile(restoring, entry.hash), draft, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
      chmodSync(draft, entry.mode);
    }
    renameSync(draft, path);
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown;
  }
}

function restoreOne(git: RunGit, restoring: Restoring, entry: SavedEntry): void {
  if (entry.kind === 'folder') mkdirSync(native(entry.path), { recursive: true });
  else if (entry.kind === 'file' || entry.kind === 'link') restorePath(restoring, entry);
  else if (entry.kind === 'staged') {
    const blob = run(git, entry.root, ['hash-object', '-w', '--no-filters', '--', contentFile(restoring, entry.hash)]);
    run(git, entry.root, ['update-index', '--add', '--cacheinfo', entry.mode, blob, entry.path]);
  } else {
    const { root, name, commit, pack } = entry;
    if (pack) run(git, root, ['unpack-objects', '-q'], readFileSync(contentFile(restoring, pack.hash)));
    // The empty old value makes git refuse to move a branch that is there.
    if (entry.kind === 'branch') run(git, root, ['update-ref', `refs/heads/${name}`, commit, '']);
    else run(git, root, ['update-ref', '--create-reflog', '-m', name, 'refs/stash', commit]);
  }
}

function replacedBy({ entry }: Step): AtRisk[] {
  if (entry.kind === 'staged') return [{ kind: 'staged', root: entry.root, paths: [entry.path], mayCopy: () => true }];
  return 'path' in entry ? [{ kind: 'path', path: entry.path }] : [];
}

/** Saves what the steps would replace, under `id`. Returns whether there was anything. Throws when it cannot. */
export function saveReplaced(restoring: Restoring, steps: Step[], settings: UndoSettings, id: string): boolean {
  const replaced = steps.filter(({ outcome }) => outcome === 'replace').flatMap(replacedBy);
  if (replaced.length === 0) return false;
  const { project, id: undone } = restoring.save;
  const request = { id, project, summary: `hookgate undo ${undone}`, lost: [() => replaced], others: [] };
  const { complete, isStored } = save(restoring.store, settings, request);
  if (!complete) throw new Error('the files that it would replace could not be saved first, so nothing was changed');
  return isStored;
}

/** Carries the steps out, and returns them as they went. */
export function restore(restoring: Restoring, steps: Step[]): Step[] {
  const git = gitProcess(process.env);
  const done = steps.map((step): Step => {
    try {
      if (step.outcome === 'create' || step.outcome === 'replace') restoreOne(git, restoring, step.entry);
      return step;
    } catch (thrown) {
      return { ...step, outcome: 'skip', note: messageOf(thrown) };
    }
  });
  // Last, and the innermost first, as a folder's own mode may forbid writing into it.
  for (const { entry, outcome } of done.toReversed()) {
    if (entry.kind === 'folder' && outcome === 'create') attempt(() => chmodSync(native(entry.path), entry.mode));
  }
  return done;
}
