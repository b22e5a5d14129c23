rules:
  idiomatic:
    # A rule is one file, and its package mirrors that file's path, not a folder's.
    directory-package-mismatch:
      level: ignore
project:
  roots: [policies]
