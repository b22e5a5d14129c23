# Disks, services, accounts, firewalls and system packages.
mkfs:
  aliases:
    [
      mkfs.ext2, mkfs.ext3, mkfs.ext4, mkfs.xfs, mkfs.btrfs, mkfs.f2fs, mkfs.fat, mkfs.vfat, mkfs.msdos, mkfs.exfat,
      mkfs.ntfs, mkfs.minix, mkfs.jfs, mkfs.reiserfs, mkfs.udf, mkfs.hfsplus, mkfs.bcachefs, mkfs.apfs, mkfs.nilfs2,
      mke2fs, mkdosfs, mkntfs, newfs, newfs_apfs, newfs_hfs, newfs_msdos, newfs_exfat,
    ]

wipefs:
  options: { all: -a --all, offset: -o= --offset=, types: -t= --types= }
  dry_run: [n, no-act]

sfdisk:
  dry_run: [n, no-act]

sgdisk:
  options:
    change: >-
      -Z --zap-all -z --zap -o --clear -d= --delete= -n= --new= -N= --largest-new= -t= --typecode= -g --mbrtogpt
      -l= --load-backup= -R= --replicate=
  dry_run: [P, pretend]

cryptsetup:
  options: { type: --type=, key-file: -d= --key-file=, cipher: -c= --cipher=, key-size: -s= --key-size= }
  traits: [{ trait: prints-credential, when: [dump-master-key|dump-volume-key] }]

lvm:
  syntax: ordered
  runs: [{ command: operands }]

lvremove: &lvm-tool
  dry_run: [t, test]

vgremove: *lvm-tool

pvremove: *lvm-tool

pvcreate: *lvm-tool

lvreduce: *lvm-tool

lvresize:
  <<: *lvm-tool
  options: { size: -L= --size= -l= --extents= }

zfs:
  subcommands:
    destroy: { dry_run: [n] }

zpool:
  subcommands:
    create: { dry_run: [n] }

btrfs:
  subcommands:
    subvolume|subvol|sub|su:
      subcommands: { delete|del: {} }

hdparm:
  options: { erase: --security-erase= --security-erase-enhanced= --trim-sector-ranges --write-sector= }

shutdown:
  dry_run: [k, show, version]

systemctl:
  options:
    host: -H= --host=
    machine: -M= --machine=
    type: -t= --type=
    property: -p= --property=
    signal: -s= --signal=
    lines: -n= --lines=
    output: -o= --output=
    root: --root=
    state: --state=
  dry_run: [dry-run]

crontab:
  options: { user: -u=, list: -l, remove: -r, edit: -e }
  dry_run: [n, T, V]
  traits: [absorbs-input]

at:
  options: { file: -f=, queue: -q=, time: -t= }
  runs: [{ code: stdin, unless: [file] }, { file: --file }]

schtasks:
  aliases: [schtasks.exe]

ps:
  options: { pid: -p= --pid= -q= --ppid=, name: -C=, format: -o= --format=, user: -u= -U= --user= }

pgrep:
  like: pkill
  syntax: gnu

pkill:
  syntax: words
  options:
    user: -u= -U= --euid= --uid=
    parent: -P= --parent=
    group: -g= --pgroup=
    terminal: -t= --terminal=
    pidfile: -F= --pidfile=
    signal: --signal=

killall:
  syntax: words
  options: { user: -u= --user= }

# Listed so that it is not taken for a version of killall.
killall5: {}

dscl:
  syntax: words

systemsetup:
  syntax: words

sysadminctl:
  syntax: words

usermod:
  options:
    groups: -G= --groups= -g= --gid=
    uid: -u= --uid=
    password: -p= --password=
    lock: -L --lock
    shell: -s= --shell=

useradd:
  like: usermod

iptables:
  aliases: [ip6tables, iptables-legacy, iptables-nft]
  options:
    table: -t= --table=
    flush: -F --flush
    policy: -P== --policy==
    chain: -A= --append= -I= --insert=
    jump: -j= --jump=
    narrowing: -p= --protocol= -s= --source= -d= --destination= -i= --in-interface= -o= --out-interface= -m= --match=

ufw:
  dry_run: [dry-run]

pfctl:
  options: { flush: -F=, anchor: -a=, file: -f= }
  dry_run: [n]

apt-get:
  aliases: [apt, aptitude]
  options: { option: -o= --option=, target-release: -t= --target-release=, config-file: -c= --config-file= }
  dry_run: [s, simulate, dry-run, just-print, no-act]

dpkg:
  options: { remove: -r --remove -P --purge }
  dry_run: [dry-run, no-act, simulate]

dnf:
  aliases: [yum, microdnf]
  dry_run: [assumeno]

rpm:
  options: { erase: -e --erase }
  dry_run: [test]

pacman:
  options: { remove: -R --remove }
  dry_run: [p, print]

apk:
  dry_run: [s, simulate]

journalctl:
  options: { unit: -u= --unit=, vacuum: --vacuum-time= --vacuum-size= --vacuum-files= }

nmcli:
  traits: [{ trait: prints-credential, when: [s|show-secrets] }, { trait: prints-credential, when: [operands=show-password] }]

wg:
  traits:
    - { trait: prints-credential, when: ['operands[0]=showconf'] }
    - { trait: prints-credential, when: [operands=private-key|preshared-keys|dump, 'operands[0]=show'] }
