# A disk image is an ordinary file, so these rules want a device, or a word that cannot be known and may be one.
- id: disk.format
  title: Formats a disk
  reason: A new file system replaces everything on the device, and a wrong letter picks the wrong disk.
  safer: Show the devices with `lsblk -f`, and let the person format the right one. An image file needs no approval.
  verdict: { lenient: ask, standard: deny }
  match:
    - { command: mkfs | mkswap | pvcreate, words: [/dev/*], not_words: [/dev/shm/*] }
    - { command: mkfs | mkswap | pvcreate, words: [$* | sd* | vd* | xvd* | nvme*], not_words: ['*.* | *swapfile'] }
    - { command: cryptsetup luksFormat | reencrypt, words: [&device /dev/* | $*] }
    - { command: zpool create, words: [/dev/* | sd* | nvme* | vd* | $*] }
    - diskutil eraseDisk | eraseVolume | reformat | partitionDisk
    - { command: asr restore, with: [erase] }
    - { command: format | format.com, words: ['*:'] }
  except:
    - diskutil eraseVolume * * $(hdiutil*ram://*
  examples:
    deny:
      - mkfs.ext4 /dev/sda1
      - sudo mkfs -t xfs -f /dev/nvme0n1p2
      - mkswap /dev/sdb2
      - mkfs.vfat "$DISK"
      - cryptsetup --type luks2 luksFormat /dev/sdc
      - diskutil eraseDisk APFS Empty disk2
    ask:
      - { command: mke2fs /dev/vdb, profile: lenient }
    pass:
      - mkfs.ext4 -F build/rootfs.img
      - mkfs.ext4 "$OUT/rootfs.img"
      - mkswap /swapfile
      - cryptsetup luksDump /dev/sdc
      - diskutil list

- id: disk.wipe
  title: Wipes a disk
  reason: This erases a device's data, its signatures or the keys that decrypt it. Nothing brings them back.
  safer: See what is on it with `lsblk -f`, and leave the wipe to the person.
  verdict: { lenient: ask, standard: deny }
  match:
    - { command: wipefs, with: [all|offset], words: [*device] }
    - { command: blkdiscard | nwipe | scrub | sg_format | sg_sanitize, words: [*device] }
    - { command: badblocks, with: [w], words: [*device] }
    - { command: hdparm, with: [erase] }
    - nvme format | sanitize | delete-ns | write-zeroes
    - cryptsetup erase | luksErase | luksKillSlot
    - diskutil zeroDisk | randomDisk | secureErase
    - { command: mdadm, with: [zero-superblock] }
    - zpool labelclear
  examples:
    deny:
      - wipefs -af /dev/sda
      - sudo blkdiscard /dev/nvme0n1
      - badblocks -wsv /dev/sdb
      - nvme format /dev/nvme0n1 --ses=1
      - cryptsetup luksErase /dev/sda3
      - diskutil zeroDisk disk2
      - mdadm --zero-superblock /dev/sdb1
    pass:
      - wipefs /dev/sda
      - wipefs --no-act --all /dev/sda
      - badblocks -sv /dev/sdb
      - hdparm -I /dev/sda
      - nvme list

- id: disk.partition
  title: Changes a partition table
  reason: Removing or rewriting a partition makes the data in it unreachable.
  safer: Read the table with `fdisk -l`, and show the person the change that you propose.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: fdisk | gdisk | cfdisk | cgdisk, words: [*device], without: [l|list|x|list-details|s] }
    - command: sfdisk
      words: [*device]
      without: [l|list|d|dump|J|json|F|list-free|s|show-size|V|verify]
    - { command: sgdisk, words: [*device], with: [change] }
    - { command: parted, words: [*device, mklabel | mktable | mkpart | rm | resizepart] }
    - diskutil apfs deleteContainer | deleteVolume | eraseVolume | deleteVolumeGroup
    - diskutil mergePartitions | splitPartition | resizeVolume
    - gpart destroy | delete
    - diskpart
  except:
    - { command: fdisk | gdisk | sfdisk | sgdisk | parted, words: ['*.img'] }
  examples:
    ask:
      - parted -s /dev/sda mklabel gpt
      - parted /dev/sdb rm 1
      - sgdisk --zap-all /dev/nvme0n1
      - sfdisk --delete /dev/sda 2
      - printf 'd\nw\n' | fdisk /dev/sda
      - diskutil apfs deleteVolume disk3s5
    pass:
      - sudo fdisk -l /dev/sda
      - parted /dev/sda print
      - sgdisk -p /dev/sda
      - sfdisk --dump /dev/sda
      - parted -s build/disk.img mklabel gpt

- id: disk.remove-volume
  title: Removes or shrinks a volume
  reason: The volume, pool or array goes with all the data on it.
  safer: List what is there with `lvs` or `zfs list`, and have the person confirm the name and its backup.
  verdict: { standard: ask, strict: deny }
  match:
    - lvremove | vgremove | pvremove | lvreduce
    - { command: lvresize, with: [size=-*] }
    - zpool destroy
    - { command: zfs destroy, not_words: ['*@*'] }
    - btrfs subvolume delete
    - { command: mdadm, with: [C|create] }
    - dmsetup remove_all | wipe_table
    - ceph osd pool delete | rm
    - ceph fs volume rm
    - rbd rm | remove
  examples:
    ask:
      - lvremove -f vg0/data
      - lvm vgremove vg0
      - lvresize -L -20G vg0/home
      - zfs destroy -r tank/home
      - zpool destroy tank
      - btrfs sub del /mnt/data/@home
    pass:
      - lvremove --test vg0/data
      - lvresize -L +20G vg0/home
      - zfs destroy -nv tank/home
      - zpool status
      - mdadm --detail /dev/md0

- id: disk.remove-snapshot
  title: Removes or rolls back a snapshot
  reason: A deleted snapshot cannot be restored from, and a rollback discards all that was written since.
  safer: List them with `zfs list -t snapshot`. To get old files back, copy them out of the snapshot.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: zfs destroy, words: ['*@*'] }
    - zfs rollback
    - tmutil delete | deletelocalsnapshots
    - diskutil apfs deleteSnapshot
    - snapper delete | rm | rollback
    - { command: timeshift, with: [delete|delete-all] }
    - vssadmin | vssadmin.exe | wbadmin | wbadmin.exe delete
  examples:
    ask:
      - zfs destroy tank/home@monday
      - zfs rollback -r tank/home@monday
      - tmutil deletelocalsnapshots /
      - vssadmin delete shadows /all /quiet
    pass:
      - zfs snapshot tank/home@monday
      - tmutil listlocalsnapshots /

- id: disk.unmount-system
  title: Unmounts a file system that the machine runs on
  reason: Running programs lose their files, and the machine may need a restart to recover.
  safer: Unmount only what you mounted, by its path, as in `umount /mnt/image`.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: umount, with: [a|all] }
    - { command: mount, words: ['remount,ro | ro,remount', /] }
    - { command: umount, words: [/ | /home | /usr | /var | /boot | /proc | /sys | /dev] }
  examples:
    ask: [sudo umount -a, umount -l /home, 'mount -o remount,ro /']
    pass: [umount /mnt/usb, sudo umount build/rootfs/proc]
