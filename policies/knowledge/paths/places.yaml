# The zones of a machine. An entry's name is the label that its paths get.
temporary:
  zone: temporary
  paths: [/tmp/, /var/tmp/, /private/tmp/, /private/var/tmp/, /var/folders/, /private/var/folders/, /dev/shm/, ~/AppData/Local/Temp/, /c/Windows/Temp/]

system:
  zone: system
  paths:
    [/bin/, /boot/, /etc/, /lib/, /lib32/, /lib64/, /opt/, /proc/, /run/, /sbin/, /snap/, /srv/, /sys/, /usr/, /var/, /nix/,
     /home, /Users, /mnt, /media, /Volumes, /Applications/, /Library/, /System/, /private/, /c/Windows/, /c/Program Files/,
     /c/Program Files (x86)/, /c/ProgramData/, /c/Users, /mnt/c/Windows/, /mnt/c/Program Files/, /mnt/c/Users, /mnt/c]

# The machine does not work without these.
vital:
  paths:
    [/bin/, /boot/, /lib/, /lib32/, /lib64/, /sbin/, /usr, /usr/bin/, /usr/sbin/, /usr/lib/, /usr/lib64/, /usr/local, /usr/share,
     /etc, /etc/passwd, /etc/group, /etc/shadow, /etc/fstab, /etc/sudoers, /etc/pam.d/, /proc/sysrq-trigger, /var, /var/lib,
     /opt, /home, /Users, /System/, /Library, /Applications, /private, /private/etc, /private/var, /c/Windows/, /c/Users, /mnt/c]

# Where software is ordinarily installed by hand.
add-on:
  paths: [/usr/local/, /opt/, /srv/, /var/www/, /var/log/, /usr/src/, /run/user/]

device:
  zone: device
  paths: [/dev/]
disk:
  paths:
    [/dev/sd*, /dev/hd*, /dev/vd*, /dev/xvd*, /dev/nvme*, /dev/mmcblk*, /dev/disk*/, /dev/rdisk*, /dev/md*, /dev/dm-*,
     /dev/mapper/, /dev/loop*, /dev/root, /dev/mem, /dev/kmem, /dev/vg*/, /dev/mtd*]
stream:
  paths: [/dev/null, /dev/zero, /dev/full, /dev/random, /dev/urandom, /dev/stdin, /dev/fd/]
standard-output:
  paths: [/dev/stdout, /dev/fd/1, /proc/self/fd/1]
terminal:
  paths: [/dev/stderr, /dev/tty, /dev/fd/2, /proc/self/fd/2]

# Made again by a build or an install. Git is still asked about tracked files in them.
build-output:
  zone: rebuildable
  paths:
    [dist/, build/, out/, target/, coverage/, htmlcov/, obj/, _build/, _site/, tmp/, temp/, .tmp/, .cache/, .next/, .nuxt/,
     .output/, .svelte-kit/, .angular/, .turbo/, .parcel-cache/, .vite/, .nyc_output/, .docusaurus/, .expo/, .dart_tool/,
     .gradle/, .build/, DerivedData/, __pycache__/, .pytest_cache/, .mypy_cache/, .ruff_cache/, .hypothesis/,
     .ipynb_checkpoints/, "*.egg-info/", cmake-build-*/, storybook-static/, test-results/, playwright-report/]
by-product:
  zone: rebuildable
  paths:
    ["*.pyc", "*.pyo", "*.o", "*.class", "*.log", "*.tmp", "*.bak", "*.orig", "*.rej", "*.swp", "*~", "*.pid", "*.out",
     "*.tsbuildinfo", .DS_Store, Thumbs.db, .coverage, .eslintcache]
cache:
  zone: rebuildable
  paths:
    [~/.cache/, ~/.npm/, ~/.pnpm-store/, ~/.local/share/pnpm/store/, ~/.yarn/cache/, ~/.bun/install/cache/, ~/.node-gyp/,
     ~/.gradle/caches/, ~/.m2/repository/, ~/.cargo/registry/, ~/.cargo/git/, ~/go/pkg/, ~/.nuget/packages/,
     ~/Library/Caches/, ~/Library/Developer/Xcode/DerivedData/, /var/cache/, /var/lib/apt/lists/]
dependencies:
  zone: rebuildable
  paths: [node_modules/, bower_components/, .venv/, venv/, .tox/, .nox/, site-packages/, Pods/, .terraform/]

# Scripts here were installed, not written for the task at hand, so they are not followed.
installed:
  paths:
    [node_modules/, .venv/, venv/, site-packages/, bin/activate, ~/.nvm/, ~/.cargo/, ~/.rustup/, ~/.sdkman/, ~/.asdf/, ~/.pyenv/,
     ~/.rbenv/, ~/.rvm/, ~/.oh-my-zsh/, ~/miniconda3/, ~/anaconda3/, ~/.local/share/mise/, ~/google-cloud-sdk/]

# The agent's own notes, and its records of work in temporary folders.
agent-notes:
  paths: [~/.claude/projects/*/*/, ~/.claude/projects/-tmp-*/, ~/.claude/projects/-private-*/, ~/.claude/plans/, ~/.claude/todos/]

git-folder:
  paths: [.git/]
git-history:
  paths: [.git, .git/objects/, .git/refs/, .git/HEAD, .git/packed-refs, .git/logs/, .git/index]
  except: ["*.lock"]
