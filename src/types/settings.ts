/** The configured values that facts and rules depend on, merged from every layer. */
export interface Settings {
  /** Globs of paths that the agent may not change. */
  protected_paths: string[];
  /** Globs of paths that count as rebuildable. */
  disposable_paths: string[];
  /** Globs of branch names. */
  protected_branches: string[];
}
