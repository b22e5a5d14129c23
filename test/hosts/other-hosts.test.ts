import { describe, expect, test } from 'vitest';
import { CWD, captured, patchOf, read, SPELLINGS, send, TOOL } from './support.js';

describe.each([
  ['codex', ['Bash', 'Write', 'Read', 'mcp__demo__echo']],
  ['gemini', ['Bash', 'Write', 'Read', 'Edit', 'Grep', 'mcp__demo__echo']],
  ['copilot', ['Bash', 'Write', 'Read', 'Edit', 'Grep', 'Glob', 'mcp__demo__echo']],
])('payloads captured from %s', (host, tools) => {
  const results = captured(host).map((payload) => send(host, payload));

  test('all pass', () => {
    for (const { answer } of results) expect(answer).toEqual({ body: {}, stderr: '', exitCode: 0 });
  });

  test('cover every kind of event, with tools under Claude Code’s names', () => {
    const actions = results.map(({ action }) => action);
    expect(new Set(actions.map(({ event }) => event))).toEqual(
      new Set(['lifecycle', 'prompt', 'tool', 'result', 'stop']),
    );
    expect(new Set(actions.flatMap(({ tool }) => tool?.name ?? []))).toEqual(new Set(tools));
    for (const { session, cwd } of actions) expect([session.length, cwd.startsWith(CWD)]).toEqual([36, true]);
  });

  test('are recognised on Claude Code’s entry', () => {
    const judged = captured(host).filter((payload) => read(host, payload).event !== 'lifecycle');
    for (const payload of judged) expect(read('claude-code', payload).host).toBe(host);
  });
});

const bash = (fields) => ({ kind: 'shell', command: 'ls', dialect: 'bash', ...fields });
const reads = (path, glob) => ({ kind: 'read', path, glob });
const edits = { kind: 'write', path: 'a', content: 'new', replaces: 'old' };
const deletes = { kind: 'delete', path: 'a' };
const DELETION = patchOf('*** Delete File: a');

test.each([
  [
    'codex',
    'apply_patch',
    { command: patchOf('*** Delete File: b', '*** Delete File: a') },
    [{ ...deletes, path: 'b' }, deletes],
  ],
  ['gemini', 'run_shell_command', { command: 'ls', dir_path: '..' }, [bash({ cwd: '..' })]],
  ['gemini', 'read_file', { file_path: '@/.env' }, [reads('@/.env'), reads('.env')]],
  ['gemini', 'read_file', { file_path: '%2Ee\0nv' }, [reads('%2Ee\0nv'), reads('.env')]],
  ['gemini', 'read_file', { file_path: '100%.txt' }, [reads('100%.txt')]],
  ['gemini', 'replace', { file_path: 'a', old_string: 'old', new_string: 'new' }, [edits]],
  ['gemini', 'grep_search', { pattern: 'x', dir_path: 'src', include_pattern: '*.ts' }, [reads('src', '*.ts')]],
  ['gemini', 'grep_search', { pattern: 'x', output_mode: 'count' }, [reads('.')]],
  ['gemini', 'grep_search', { pattern: 'x', names_only: true }, [{ kind: 'list', path: '.' }]],
  [
    'gemini',
    'read_many_files',
    { include: ['a', 'b/**/*.pem', '.env*'] },
    [reads('a'), reads('b/', '*.pem'), reads('.', '.env*')],
  ],
  [
    'gemini',
    'web_fetch',
    { prompt: 'Compare https://a.example/x and http://b.example' },
    [
      { kind: 'fetch', url: 'https://a.example/x' },
      { kind: 'fetch', url: 'http://b.example' },
    ],
  ],
  ['cursor', 'Shell', { command: 'ls', working_directory: '/srv' }, [bash({ cwd: '/srv' })]],
  ['cursor', 'Read', { path: 'a' }, [reads('a')]],
  ['cursor', 'Write', { file_path: 'a', old_string: 'old', new_string: 'new' }, [edits]],
  ['cursor', 'Write', { path: 'a', contents: 'new' }, [{ kind: 'write', path: 'a', content: 'new' }]],
  ['cursor', 'Delete', { file_path: 'a' }, [deletes]],
  ['cursor', 'ApplyPatch', DELETION, [deletes]],
  ['copilot', 'powershell', { command: 'ls' }, [bash({ dialect: 'powershell' })]],
  ['copilot', 'view', { path: '.env', file_path: 'decoy' }, [reads('.env')]],
  ['copilot', 'edit', { path: 'a', old_str: 'old' }, [{ ...edits, content: '' }]],
  ['copilot', 'str_replace_editor', { command: 'view', path: 'a' }, [reads('a')]],
  ['copilot', 'str_replace_editor', { command: 'str_replace', path: 'a', old_str: 'old', new_str: 'new' }, [edits]],
  ['copilot', 'rg', { pattern: 'x', paths: ['a', 'b'], output_mode: 'content' }, [reads('a'), reads('b')]],
  ['copilot', 'apply_patch', DELETION, [deletes]],
  ['copilot', 'Edit', DELETION, [deletes]],
])('%s %s %j', (host, name, input, operations) => {
  expect(read(host, TOOL[host](name, input)).operations).toEqual(operations);
});

test.each([
  ['copilot', 'github-mcp-server-get_me', 'mcp__github-mcp-server__get_me'],
  ['copilot', 'docs-resolve-library-id', 'mcp__docs__resolve-library-id'],
  ['copilot', 'read_bash', 'read_bash'],
  ['gemini', 'mcp_db_run_query', 'mcp__db__run_query'],
  ['cursor', 'MCP:query', 'mcp__unknown__query'],
  ['codex', 'constructor', 'constructor'],
])('%s names %s %s', (host, theirs, ours) => {
  expect(read(host, TOOL[host](theirs, {})).tool.name).toBe(ours);
});

test('a patch that names no file is refused', () => {
  expect(send('codex', TOOL.codex('apply_patch', { command: 'nonsense' })).decision.message).toContain('names no file');
});

test('only a call that is passed on as it came may be rewritten', () => {
  const may = (host, name, input) => read(host, TOOL[host](name, input)).canRewrite;
  expect(may('gemini', 'run_shell_command', { command: 'ls' })).toBe(true);
  expect(may('copilot', 'bash', { command: 'ls' })).toBe(true);
  expect(may('gemini', 'run_shell_command', { command: 'ls', dir_path: '/' })).toBe(false);
  expect(may('copilot', 'view', { path: 'a' })).toBe(false);
  expect(may('codex', 'Bash', { command: 'ls' })).toBe(false);
});

test('Cursor on Windows works in its workspace root, with PowerShell', () => {
  const action = read('cursor', { ...SPELLINGS.cursor.shell('ls'), workspace_roots: ['/C:/Users/dev/app'] });
  expect([action.cwd, action.operations]).toEqual(['C:/Users/dev/app', [bash({ dialect: 'powershell' })]]);
});

test('the files attached to a Cursor prompt are read', () => {
  const payload = { ...SPELLINGS.cursor.prompt('go'), attachments: [{ type: 'file', file_path: '.env' }] };
  expect(read('cursor', payload).operations).toEqual([reads('.env')]);
});

test('a tool call is not taken for an unknown event when a field comes or goes', () => {
  const { cursor_version: _, ...unversioned } = SPELLINGS.cursor.shell('ls');
  expect(read('claude-code', unversioned)).toMatchObject({ host: 'cursor', event: 'tool' });
  expect(read('copilot', { ...SPELLINGS.copilot.shell('ls'), hook_event_name: 'preToolUse' }).event).toBe('tool');
});
