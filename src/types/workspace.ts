export interface Entry {
  type: 'file' | 'folder' | 'link' | 'special';
  size: number;
  /** A link's target, as stored. */
  target?: string;
}

/** Paths relative to the repository's root. An ignored folder is one entry, ending in `/`. */
export interface GitStatus {
  staged: string[];
  /** Changed in the working tree. A deleted file is not listed, as git still has it. */
  unstaged: string[];
  untracked: string[];
  ignored: string[];
}

export interface Additions {
  files: { path: string; text: string }[];
  /** False when the size limit cut the list short. */
  complete: boolean;
}

/** Questions for git. `undefined` means that there is no answer in time, so the caller assumes the worse. */
export interface Git {
  branch(root: string): string | undefined;
  /** The state of these absolute paths, or of the whole tree when there are none. */
  status(root: string, paths: string[]): GitStatus | undefined;
  /** Whether git ignores this absolute path, which need not exist. A tracked file is never ignored. */
  ignores(root: string, path: string): boolean | undefined;
  stashes(root: string): number | undefined;
  /** How many of a branch's commits are on no other branch, tag or remote. */
  unmerged(root: string, branch: string): number | undefined;
  /** How many commits of the local branches are on no remote. */
  unpushed(root: string): number | undefined;
  /** The command line that an alias stands for. */
  alias(root: string, name: string): string | undefined;
  /** The lines that the index, the working tree, or the commits of `ref` that no remote has would add. */
  additions(root: string, source: 'staged' | 'unstaged' | { ref: string }, maxBytes: number): Additions | undefined;
}

/** The only way from the facts to a disk. Paths are absolute, with forward slashes. */
export interface Workspace {
  /** Nothing can be seen: a missing answer says nothing about the disk. */
  blind: boolean;
  home: string;
  platform: 'linux' | 'darwin' | 'win32';
  /** The folder that `mktemp` uses. */
  temporary: string;
  /** Does not follow a link in the last place. */
  entry(path: string): Entry | undefined;
  list(path: string): string[] | undefined;
  /** The start of a regular file. */
  read(path: string, maxBytes: number): string | undefined;
  git: Git;
}
