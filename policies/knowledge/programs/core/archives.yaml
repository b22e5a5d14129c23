tar:
  aliases: [gtar, bsdtar]
  syntax: tar
  options:
    create: -c -r -u --create --append --update
    extract: -x --extract --get
    file: -f= --file=
    folder: -C= --directory=
    exclude: --exclude=
    remove-files: --remove-files
    command: --to-command= --use-compress-program= -I=
    checkpoint: --checkpoint=?
    action: --checkpoint-action=
    setting: -T= -X= -b= --files-from= --exclude-from= --strip-components= --transform= --owner= --group=
  helpers: [{ code: --action, within: [exec=*] }]
  chdir: --folder
  effects:
    - { kind: read, on: operands, recursive: true, exclude: --exclude, modes: [copy], when: [create] }
    - { kind: write, on: --file, when: [create] }
    - { kind: write, on: operands, default: ., recursive: true, modes: [edit, unpack], when: [extract] }
    - { kind: delete, on: operands, recursive: true, modes: [move], when: [remove-files] }
  runs: [{ code: --command }]
  traits: [{ trait: quiet, when: [create, file], unless: [file=-] }]
zip:
  options: { recursive: -r -R --recurse-paths, move: -m --move, exclude: -x= --exclude=, setting: -P= -b= -i= }
  effects:
    - { kind: read, on: "operands[1:]", recursive: recursive, exclude: --exclude, modes: [copy] }
    - { kind: write, on: "operands[0]" }
    - { kind: delete, on: "operands[1:]", recursive: recursive, modes: [move], when: [move] }
  traits: [{ trait: quiet, unless: ["operands[0]=-"] }]
unzip:
  options: { folder: -d=, list: -l -t -p -v -Z }
  effects: [{ kind: write, on: --folder, default: ., recursive: true, modes: [edit, unpack], unless: [list] }]
7z:
  aliases: [7za, 7zz, rar]
  subcommands:
    a|u:
      effects:
        - { kind: read, on: "operands[1:]", recursive: true, modes: [copy] }
        - { kind: write, on: "operands[0]" }
      traits: [quiet]
gzip:
  aliases: [bzip2, xz, zstd, lz4, brotli, pigz]
  options: { stdout: -c --stdout, decode: -d --decompress, setting: -o= -T= -S= }
  effects: &compresses
    - { kind: read, on: operands, when: [stdout] }
    - { kind: read, on: operands, to: file, modes: [copy], unless: [stdout] }
  traits: [{ trait: decodes, when: [decode] }]
gunzip:
  aliases: [bunzip2, unxz, unzstd]
  options: { stdout: -c --stdout }
  effects: *compresses
  traits: [decodes]
