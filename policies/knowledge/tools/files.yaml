# A path is taken to be on this machine, unless the server or the input says that it is somewhere else.
read-file:
  names: >-
    read read_file read_files read_*_file read_*_files read_file_* *_read_file *_read_text_file get_file get_file_content*
    get_file_text* view_file cat cat_file head_file tail_file open_file
  except: &elsewhere github gitlab gitea bitbucket drive gdrive dropbox box onedrive sharepoint s3 gcs slack notion figma sandbox e2b
  unless: &remote owner|repo|repository|project_id|bucket|container|pod|host|sandbox_id
  read: &path path|file_path|filepath|paths|file_paths|files|file|filename|absolute_path|relative_path|path_in_project|target_file

write-file:
  names: write write_file write_*_file *_write_file create_file create_*_file save_file overwrite_file
  except: *elsewhere
  unless: *remote
  write: *path
  content: content|contents|text|data

edit-file:
  names: >-
    edit edit_file *_edit_file edit_block edit_text_file* modify_file update_file patch_file append_file append_to_file
    replace_in_file replace_text_in_file replace_content replace_regex str_replace search_replace
  except: *elsewhere
  unless: [*remote, dry_run]
  edit: *path
  content: new_string|new_str|new_text|content|text

text-editor:
  names: str_replace_editor str_replace_based_edit_tool text_editor
  when: command=view
  read: path
  otherwise: { when: command=create, write: path, content: file_text, otherwise: { edit: path, content: new_str } }

move-file:
  names: move move_file move_directory *_move_file rename_file
  except: *elsewhere
  unless: *remote
  when: &source source|src|from|source_path|old_path|path
  exec: [=mv, *source, &destination destination|dest|dst|to|target|destination_path|new_path]

copy-file:
  names: copy_file copy_directory *_copy_file
  except: *elsewhere
  unless: *remote
  when: *source
  exec: [=cp, =-r, *source, *destination]

# Such tools differ in whether they take a folder, so each is taken to.
delete-file:
  names: >-
    rm rmdir unlink delete_file* remove_file* *_delete_file delete_dir* remove_dir* *_delete_directory delete_folder
    remove_folder delete_path* remove_path*
  except: *elsewhere
  unless: [*remote, dry_run]
  delete: &target path|file_path|filepath|paths|files|file|filename|directory|dir|dir_path|folder|target|target_file|relative_path
  recursive: true

delete-on-file-server:
  names: delete remove
  about: filesystem fs file files
  except: *elsewhere
  delete: *target
  recursive: true

upload-file:
  names: "*upload* *attach* send_file send_email send_mail"
  upload: local_path|file_path|filepath|file_paths|paths|files|file|attachments

fetch:
  names: "*fetch* *scrape* *crawl* *navigate* *http* *request* *download* *_url curl browse"
  when: &url url|uri|urls
  send: *url

# Browsers and fetchers also open file: addresses.
local-address:
  names: "*fetch* *navigate* *_url read_mcp_resource* convert_to_markdown"
  when: url|uri=file://*
  read: url|uri
