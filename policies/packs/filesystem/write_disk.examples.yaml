deny:
  - dd if=/dev/zero of=/dev/sda
  - cat image.iso > /dev/disk2
  - shred /dev/nvme0n1
pass:
  - dd if=/dev/zero of=/tmp/blank.img bs=1M count=1
