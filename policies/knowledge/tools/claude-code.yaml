# Claude Code's own tools that upload local files or run scripts.
artifact:
  names: artifact
  upload: [file_path, file_paths]

projects:
  names: projects
  upload: local_path

send-user-file:
  names: send_user_file
  upload: files|file_path|file_paths|path

workflow:
  names: workflow
  code: script
  script: script_path
  language: javascript
