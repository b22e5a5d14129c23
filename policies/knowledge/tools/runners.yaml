shell:
  names: >-
    bash sh shell terminal exec execute run command cmd *_bash *_shell shell_* bash_* terminal_* *_terminal* *_command
    *_commands *_cmd *_exec start_process run_process call_aws *_cli
  except: >-
    sql mysql postgres* sqlite* redis mongo* powershell pwsh ssh kubectl pod pods container suggest explain describe
    search lookup help validate check generate get list slack discord
  when: args|arguments
  exec: [&command command|cmd|command_line|cli_command|commands|script, args|arguments]
  cwd: &folder cwd|workdir|working_directory|working_dir|directory|dir
  otherwise: { when: commands, code: commands, language: shell, otherwise: { command: *command, cwd: *folder } }

terminal-input:
  names: interact_with_process write_to_terminal
  shell: input

powershell:
  names: "*"
  about: powershell pwsh
  except: search help docs
  code: command|script|code
  language: powershell

remote-shell:
  names: "*exec* *run* *command*"
  about: ssh
  when: command|cmd
  exec: [=ssh, host|hostname|host_alias|server|=remote, command|cmd]

code:
  names: "*run_code* *execute_code* *exec_code* *eval_code* execute_*_code code_interpreter run_script execute_script run_cell execute_cell"
  except: browser playwright puppeteer chrome figma js javascript node nodejs
  code: &code code|script|source
  language: python
  spoken: language|lang|language_id

python:
  names: "*python* py_*"
  about: run exec* eval* repl
  code: *code
  language: python

javascript:
  names: "*"
  about: js javascript node nodejs deno bun repl
  except: browser playwright puppeteer chrome python search docs lint format
  code: *code
  language: javascript
