# Password managers, key rings and secret stores: which calls print a secret, and which take one in.
vault:
  aliases: [bao]
  syntax: words
  options: { address: -address=, namespace: -namespace= -ns=, mount: -mount=, format: -format=, field: -field= }
  dry_run: [output-curl-string, output-policy]
  subcommands:
    kv:
      subcommands:
        get: &prints { traits: [prints-credential] }
        put: &absorbs { traits: [absorbs-input] }
        patch: *absorbs
    read:
      traits: [{ trait: prints-credential, unless: ['operands[0]=sys/*|auth/*/role/*|*/config|*/roles/*|*/cert/*|*/metadata/*'] }]
    write: *absorbs
    unwrap: *prints
    login:
      traits: [absorbs-input, { trait: prints-credential, unless: [no-print] }]
    print: *prints
    token:
      subcommands: { create: *prints, lookup: *prints }
    operator:
      subcommands:
        init:
          traits: [{ trait: prints-credential, unless: [status] }]

op:
  options: { account: --account=, vault: --vault=, format: --format=, session: --session=, fields: --fields= --field= }
  dry_run: [dry-run]
  subcommands:
    read: &prints-or-saves
      options: { out-file: -o= --out-file= }
      traits: [{ trait: prints-credential, unless: [out-file] }]
      effects: [{ kind: write, on: --out-file }]
    inject: *prints-or-saves
    signin: *prints
    run:
      options: { env-file: --env-file= }
      runs: [{ command: rest }]
    item:
      subcommands:
        delete|remove|rm: {}
        get:
          traits:
            - { trait: prints-credential, when: [reveal|otp] }
            - { trait: prints-credential, when: [format=json] }
            - { trait: prints-credential, when: [fields=*password*|*credential*|*secret*|*token*] }
    document:
      subcommands: { get: *prints-or-saves, delete|remove|rm: {} }
    vault:
      subcommands: { delete|remove|rm: {} }

bw:
  options: { session: --session= }
  traits:
    - { trait: prints-credential, when: ['operands[0]=get', 'operands[1]=password|item|totp|notes'] }
    - { trait: prints-credential, when: ['operands[0]=list', 'operands[1]=items'] }
    - { trait: prints-credential, when: ['operands[0]=export|unlock'] }

bws:
  traits: [{ trait: prints-credential, when: ['operands[0]=secret', 'operands[1]=get|list'] }]

lpass:
  subcommands: { show: *prints, export: *prints }

pass:
  aliases: [gopass]
  # An entry's name alone shows it.
  traits:
    - trait: prints-credential
      when: ['operands[0]']
      unless: [c|clip, 'operands[0]=ls|list|find|search|init|edit|mv|rename|cp|copy|git|sync|help|version']
  subcommands:
    insert|add: *absorbs
    rm|remove|delete: {}

keepassxc-cli:
  subcommands:
    export: *prints
    show:
      traits: [{ trait: prints-credential, when: [s|show-protected|a|attributes] }]

secret-tool:
  subcommands: { lookup: *prints, search: *prints, store: *absorbs }

keyring:
  subcommands: { get: *prints, set: *absorbs }

kwallet-query:
  traits: [{ trait: prints-credential, when: [r|read-password] }]

# The macOS keychain.
security:
  subcommands:
    find-generic-password: &keychain-item
      options: { account: -a=, service: -s=, label: -l= }
      traits: [{ trait: prints-credential, when: [w|g] }]
    find-internet-password: *keychain-item
    dump-keychain: *prints
    export:
      options: { type: -t=, keychain: -k=, format: -f=, output: -o= }
      traits: [{ trait: prints-credential, unless: [type=certs|pubKeys, output] }]

gpg:
  aliases: [gpg2]
  options:
    output: -o= --output=
    recipient: -r= --recipient=
    local-user: -u= --local-user=
    homedir: --homedir=
    export: --export
    passphrase: --passphrase=
    passphrase-file: --passphrase-file= --passphrase-fd=
  dry_run: [n, dry-run]
  traits:
    - { trait: prints-credential, when: [export-secret-keys|export-secret-key|export-secret-subkeys], unless: [output] }
    - { trait: absorbs-input, when: [import] }
  effects:
    - { kind: read, on: operands, when: [output=-] }
    - { kind: read, on: operands, to: file, when: [e|encrypt|c|symmetric|enarmor|store], unless: [output=-] }
    - { kind: write, on: --output, except: ['-'] }

sops:
  options: { decrypt: -d --decrypt, in-place: -i --in-place, output: --output=, output-type: --output-type= }
  traits: [{ trait: prints-credential, when: [decrypt], unless: [in-place, output] }]
  subcommands:
    decrypt:
      traits: [{ trait: prints-credential, unless: [in-place, output] }]
    exec-env:
      runs: [{ code: 'operands[1]' }]

ansible-vault:
  options: { output: --output= }
  subcommands:
    view: *prints
    decrypt:
      traits: [{ trait: prints-credential, when: [output=-] }]

doppler:
  options: { project: -p= --project=, config: -c= --config=, token: -t= --token= }
  subcommands:
    run:
      options: { command: --command= }
      runs: [{ command: rest }, { code: --command }]
    secrets:
      traits: [{ trait: prints-credential, unless: [only-names] }]
      subcommands:
        set: *absorbs
        upload: {}
        delete: {}
        download:
          traits: [{ trait: prints-credential, when: [no-file] }]
    configure:
      traits: [{ trait: prints-credential, when: ['operands[0]=get', operands=token] }]

infisical:
  options: { env: -e= --env=, path: --path=, project: --projectId= }
  subcommands:
    run:
      options: { command: -c= --command= }
      runs: [{ command: rest }, { code: --command }]
    export: *prints
    secrets:
      traits: [{ trait: prints-credential, unless: ['operands[0]=set|delete|folders|generate-example-env'] }]

chamber:
  subcommands:
    exec:
      runs: [{ command: rest }]
    read: *prints
    env: *prints
    export: *prints
