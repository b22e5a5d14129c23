perl-language:
  language: perl
  functions:
    eval: { code: 0 }
    exit die: { exits: true }
    "@ARGV": { property: true, returns: arguments }
    "%ENV": { property: true, returns: environment }
    pattern: { returns: matched, of: 0, with: var:$_ }
    words: { returns: split, of: 0 }
    print say printf warn: { print: 0:|var:$_, into: into }
    STDOUT STDERR: { property: true, returns: output }
    shift: { returns: shifted, of: 0|var:@_|var:@ARGV }
    keys: { returns: keys, of: 0 }
    each: { returns: entries, of: 0 }
    sort reverse: { returns: list, of: "0:" }
    map: { returns: mapped, of: "1:", with: 0 }
    grep: { returns: filtered, of: "1:", with: 0 }
    push: { returns: extended, of: 0, with: "1:" }
    join: { returns: joined, of: "1:", with: 0 }
    sprintf: { returns: formatted, of: 0, with: "1:" }
    readline values Dumper encode_json encode_base64: { returns: derived, of: 0 }
    decode_base64 MIME::Base64::decode_base64: { returns: base64, of: 0 }
    pack: { returns: decoded, of: 1 }

perl-files:
  language: perl
  functions:
    glob bsd_glob: { returns: glob, with: 0 }
    catfile catdir File::Spec.catfile File::Spec.catdir path: { returns: path, of: "0:" }
    tempdir File::Temp::tempdir File::Temp.newdir: { returns: temporary }
    File::HomeDir.my_home: { returns: home }
    chdir: { chdir: 0|=~ }
    open: { open: 2|1, mode: 1, binds: 0 }
    read_file: { read: 0 }
    .slurp: { read: self }
    unlink: { delete: 0:|var:$_ }
    rmtree remove_tree File::Path::rmtree File::Path::remove_tree: { delete: "0:", recursive: true }
    .remove_tree: { delete: self, recursive: true }
    truncate: { write: 0 }
    copy File::Copy::copy: { exec: [=cp, 0, 1] }
    rename move File::Copy::move: { exec: [=mv, 0, 1] }
    chmod: { exec: [=chmod, "0:"] }

perl-processes:
  language: perl
  functions:
    fork: { forks: true }
    system exec: { command: "0:" }
    backticks readpipe: { shell: 0, captures: true }
    get getprint LWP::Simple::get HTTP::Tiny.new().get LWP::UserAgent.new().get: { send: 0 }
    HTTP::Tiny.new().post HTTP::Tiny.new().post_form LWP::UserAgent.new().post: { send: 0, content: ["1:", Content] }
