# Programs that publish packages. Those that also run commands, such as npm and uv, are in core/.
cargo:
  options:
    help: -h --help
    toolchain: +stable +beta +nightly
    config: --config=
    color: --color=
    unstable: -Z=
    directory: -C=
  subcommands:
    publish: { dry_run: [n, dry-run] }
    owner: { options: { add: -a= --add=, remove: -r= --remove= } }
    login: { traits: [absorbs-input] }
    sqlx: { syntax: ordered, runs: [{ command: =sqlx operands }] }

twine:
  options: { repository: -r= --repository=, repository-url: --repository-url=, username: -u= --username=, password: -p= --password= }

gem:
  options: { version: -v= --version=, host: --host=, key: -k= --key=, remove: -r= --remove=, add: -a= --add= }

lerna: &rehearses
  dry_run: [dry-run]

jsr: *rehearses

semantic-release: &releases
  dry_run: [d, dry-run, v, version]

release-it: *releases

dart:
  aliases: [flutter]
  subcommands:
    pub:
      subcommands:
        publish: { dry_run: [n, dry-run] }

vsce:
  aliases: ['@vscode/vsce']

nuget:
  syntax: words
