# Redirections arrive as the named arguments `file`, `append` and `pipe`.
awk-language:
  language: awk
  functions:
    system: { shell: 0 }
    print printf: { when: file|append|pipe, write: file, append: append, content: "0:", shell: pipe, input: 0, otherwise: { print: "0:" } }
    getline: { read: file, shell: pipe, captures: true }
    sprintf: { returns: formatted, of: 0, with: "1:" }
    ENVIRON: { property: true, returns: environment }
