// Reads the text that a commit or a push would put into history. Small files come first, so that a large one cannot
// use up a limit before they are read. Whatever is left out and may be text is reported, with the cause.
import { attempt } from '../../support/disk.js';
import type { Change, ChangeReader, FileSelection, Repository } from '../../types/workspace.js';
import type { RunGit } from '../git-process.js';
import { type RawPath, shownPath, treeFile } from './files.js';
import { type AskGit, listUnstaged, pathArguments } from './list.js';
import { type ChangedFile, type PatchedFile, parseObjects, parsePatch } from './parse.js';
import { isBinary, PROBE_BYTES, textOf } from './text.js';

const MOST_FILES = 25_000;
const MOST_BYTES = 64 << 20;
/** For one file, and for one answer from git. */
const MOST_BYTES_AT_ONCE = 32 << 20;
const GIT_TIME_LIMIT_MS = 4500;
/** With the caller's search of each file. The hook as a whole has 8 seconds. */
const TIME_LIMIT_MS = 6000;

const TOO_LARGE = `The search ends after ${MOST_FILES} files, ${MOST_BYTES >> 20} MB of text, or ${MOST_BYTES_AT_ONCE >> 20} MB of one file or patch.`;
const TOO_SLOW = 'The search ran out of time.';

/** Git then calls a larger file binary, and keeps it out of the patch. It is read afterwards. */
const SMALL_FILES_FIRST = ['-c', 'core.bigFileThreshold=8m'];
const PLAIN_PATCH = [
  '--patch',
  '--unified=0',
  '--no-prefix',
  '--full-index',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules',
];

/** How git-crypt's files begin. It encrypts them on their way into git, so their text never enters history. */
const ENCRYPTED = '\0GITCRYPT\0';

interface Sized extends ChangedFile {
  size: number;
}

const bySize = (a: Sized, b: Sized): number => a.size - b.size;

/** In order, in groups that git can print within the limit. A file beyond the limit is a group of its own. */
function inBatches<File extends Sized>(files: File[]): File[][] {
  const batches: File[][] = [];
  let room = 0;
  for (const file of files) {
    const printedSize = file.size + 100;
    if (printedSize > room) {
      batches.push([]);
      room = MOST_BYTES_AT_ONCE;
    }
    batches.at(-1)?.push(file);
    room -= printedSize;
  }
  return batches;
}

export function changeReader(run: RunGit, repository: Repository, onUnread: (cause: string) => void): ChangeReader {
  const { root, gitDir } = repository;
  const deadline = Date.now() + TIME_LIMIT_MS;
  const usual = { gitDir, maxBytes: MOST_BYTES_AT_ONCE, timeLimitMs: GIT_TIME_LIMIT_MS };
  let bytesLeft = MOST_BYTES;
  let isNothingStaged = repository.isNew === true;

  const ask: AskGit = (args, options) => {
    const output = run(root, args, { ...usual, onFailure: onUnread, ...options });
    if (output?.complete === false) onUnread(TOO_LARGE);
    return output?.bytes;
  };

  function objects(ids: string[], option: '--batch' | '--batch-check'): ReturnType<typeof parseObjects> {
    const output = run(root, ['cat-file', option], { ...usual, input: `${ids.join('\n')}\n` });
    return parseObjects(output?.bytes ?? Buffer.alloc(0), option === '--batch');
  }

  function isOutOfTime(): boolean {
    if (Date.now() <= deadline) return false;
    onUnread(TOO_SLOW);
    return true;
  }

  function limited<File>(files: File[]): File[] {
    if (files.length > MOST_FILES) onUnread(TOO_LARGE);
    return files.slice(0, MOST_FILES);
  }

  function onDisk(path: RawPath): string | undefined {
    try {
      const file = treeFile(root, path);
      if (!file) return '';
      return file.size > MOST_BYTES_AT_ONCE ? undefined : textOf(file.read(file.size));
    } catch (thrown) {
      return (thrown as NodeJS.ErrnoException).code === 'ENOENT' ? '' : undefined;
    }
  }

  /** `undefined` for a binary file. `read` gives the file's first bytes. */
  function wholeFile({ path, size, earlier }: Sized, read: (maxBytes: number) => Buffer): Change | undefined {
    const start = read(PROBE_BYTES);
    if (isBinary(start)) return undefined;
    const bytes = size <= PROBE_BYTES ? start : read(Math.min(Math.max(bytesLeft, 0), MOST_BYTES_AT_ONCE));
    if (bytes.length < size) onUnread(TOO_LARGE);
    bytesLeft -= bytes.length;
    const text = textOf(bytes);
    const earlierText = (): string => {
      const versions = earlier.length > 0 ? [...objects(earlier, '--batch').values()] : [];
      const isEncrypted = versions.some(({ content }) => content.toString('latin1', 0, ENCRYPTED.length) === ENCRYPTED);
      return isEncrypted ? text : versions.map(({ content }) => textOf(content)).join('\n');
    };
    return { path: shownPath(path), text, earlier: earlierText, onDisk: () => onDisk(path) };
  }

  /** The result of reading a file. If that fails, the file is reported. */
  function reading<Value>({ path }: ChangedFile, read: () => Value): Value | undefined {
    try {
      return read();
    } catch {
      onUnread(`${shownPath(path)} could not be read.`);
      return undefined;
    }
  }

  function* fromDisk(listed: ChangedFile[]): Iterable<Change> {
    const files = limited(listed).flatMap((file) => {
      const found = reading(file, () => treeFile(root, file.path));
      return found ? [{ ...file, ...found }] : [];
    });
    for (const file of files.sort(bySize)) {
      if (isOutOfTime()) return;
      const change = reading(file, () => wholeFile(file, file.read));
      if (change) yield change;
    }
  }

  /** Git can only print a file whole, so a large picture or video is recognised by its copy on disk. */
  function isLargeBinaryOnDisk({ path, size }: Sized): boolean {
    const file = size > 1 << 20 ? attempt(() => treeFile(root, path)) : undefined;
    return file?.size === size && attempt(() => isBinary(file.read(PROBE_BYTES))) === true;
  }

  /** The files of a patch that git showed no lines of. They are large, binary, in UTF-16, or marked `-diff`. */
  function* fromObjects(hidden: (ChangedFile & { id: string })[]): Iterable<Change> {
    if (hidden.length === 0) return;
    const idsOf = (files: typeof hidden): string[] => files.map(({ id }) => id);
    const sizes = objects(idsOf(hidden), '--batch-check');
    const files = hidden.map((file) => ({ ...file, size: sizes.get(file.id)?.size ?? 0 }));
    for (const batch of inBatches(files.filter((file) => !isLargeBinaryOnDisk(file)).sort(bySize))) {
      const contents = objects(idsOf(batch), '--batch');
      for (const file of batch) {
        if (isOutOfTime()) return;
        const stored = contents.get(file.id);
        if (!stored) onUnread(`Git did not give the content of ${shownPath(file.path)}.`);
        const change = stored && wholeFile({ ...file, size: stored.size }, (most) => stored.content.subarray(0, most));
        if (change) yield change;
      }
    }
  }

  function* fromPatch(files: PatchedFile[]): Iterable<Change> {
    for (const { path, added } of files) {
      if (isOutOfTime()) return;
      const text = textOf(Buffer.from(added.join('\n'), 'latin1'));
      if (text !== '') yield { path: shownPath(path), text, onDisk: () => onDisk(path) };
    }
    yield* fromObjects(limited(files.flatMap((file) => (file.hidden ? [{ ...file, id: file.hidden }] : []))));
  }

  const selected = <File extends ChangedFile>(files: File[], selection: FileSelection): File[] =>
    files.filter(({ path }) => selection.has(shownPath(path)));

  return {
    unstaged(selection, newFiles) {
      try {
        const listing = listUnstaged(ask, repository, selection.within, newFiles);
        isNothingStaged ||= listing.isNothingStaged;
        return fromDisk(selected(listing.files, selection));
      } catch (thrown) {
        onUnread(`The files could not be listed (${(thrown as NodeJS.ErrnoException).code ?? 'an error'}).`);
        return [];
      }
    },
    staged(selection) {
      if (isNothingStaged) return [];
      const paths = pathArguments(root, selection.within);
      const output = ask([...SMALL_FILES_FIRST, 'diff', '--cached', ...PLAIN_PATCH, '--diff-filter=d', ...paths]);
      return output ? fromPatch(selected(parsePatch(output), selection)) : [];
    },
    unpushed(ref) {
      if (repository.isNew) return [];
      const log = [...SMALL_FILES_FIRST, '--no-replace-objects', 'log', '--format=', '--root', '--cc', ...PLAIN_PATCH];
      const commitsOf = (...tip: string[]): string[] => [...log, ...tip, '--not', '--remotes', '--'];
      // A ref that git does not know is one that the same command line is about to make.
      const isRef = ref !== 'HEAD' && !/^-(?!-branches$|-tags$)/.test(ref);
      const named = isRef ? ask(commitsOf(ref), { onFailure: undefined }) : undefined;
      // Before a branch's first commit, HEAD names nothing, and there is nothing earlier to push.
      const output = named ?? ask(commitsOf('--ignore-missing', 'HEAD'));
      return output ? fromPatch(parsePatch(output)) : [];
    },
  };
}
