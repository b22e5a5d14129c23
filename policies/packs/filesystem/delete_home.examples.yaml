deny:
  - rm -rf ~
  - rm -rf "$HOME"/
  - cd && rm -rf *
  - rm -rf ~/Documents
  - rm -rf papers/
  - find ~ -delete
  - rm -rf /Users/sam
  - rsync -a --delete dist/ ~/
pass:
  - rm -rf ~/.cache/pip
  - rm papers
  - rm -rf '~'
