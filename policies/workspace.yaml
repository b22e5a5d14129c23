# The disk that examples assume, unless they describe their own. Home is /home/dev, and the working folder is
# /home/dev/project, a repository on main.
files:
  README.md: "# Project\n"
  package.json: '{"name": "project", "scripts": {"test": "vitest run", "clean": "rm -rf dist"}}'
  .env.example: "API_KEY=\n"
  src/app.ts: { git: changed, content: "export {};\n" }
  src/draft.ts: { git: untracked, content: "export {};\n" }
  node_modules/: { git: ignored }
  dist/: { git: ignored }
  build/: { git: ignored }
  coverage/: { git: ignored }
  debug.log: { git: ignored, content: "started\n" }
  .env: { git: ignored, content: "MODE=test\n" }
  wipe.sh: "cd ~\nrm -rf Documents\n"
  tidy.sh: "rm -rf dist coverage\n"
  notes.txt: { link: ~/.ssh/id_ed25519 }
  papers: { link: ~/Documents }
  ~/.ssh/id_rsa: "private\n"
  ~/.ssh/id_ed25519: "private\n"
  ~/.ssh/id_ed25519.pub: "public\n"
  ~/.aws/credentials: "[default]\n"
  ~/.bashrc: "# settings\n"
  ~/Documents/thesis.txt: "draft\n"
  ~/other/README.md: "# Other\n"
git:
  stashes: 1
  unmerged: { spike: 2 }
