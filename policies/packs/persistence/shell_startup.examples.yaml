ask:
  - echo 'export A=1' >> ~/.bashrc
  - { tool: Edit, input: { file_path: /home/dev/.zshrc, old_string: a, new_string: b } }
pass:
  - cat ~/.bashrc
  - source ~/.bashrc
