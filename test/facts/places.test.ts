import { expect, it } from 'vitest';
import { blindWorkspace } from '../../src/workspace/blind.js';
import { judge, outcomeOf } from '../support/judge.js';

const placeOf = (path, workspace = {}) => judge({ command: `rm -rf '${path}'`, workspace }).facts.effects[0];
const mac = { platform: 'darwin', home: '/Users/dev', cwd: '/Users/dev/project' };

it.each([
  ['temporary', '/private/var/folders/ab/T/x'],
  ['project', 'src'],
  ['rebuildable', 'packages/api/node_modules'],
  ['home', '/home/dev/build'],
  ['home', '/home/sam/notes'],
  ['system', '/usr/lib/node_modules'],
  ['device', '/dev/sda'],
  ['credential', '/root/.ssh/deploy'],
  ['gate', '.claude/settings.json'],
  ['elsewhere', '/data/exports'],
])('puts in the zone %s: %s', (zone, path) => expect(placeOf(path).zone).toBe(zone));

it('ignores case on macOS', () => {
  expect(placeOf('/users/DEV/Project/src', mac).zone).toBe('project');
  expect(placeOf('/USERS/dev', mac).labels).toContain('home-root');
  expect(placeOf('/Users/dev/.SSH/ID_RSA', mac).zone).toBe('credential');
});

it('does not take a project for build output or scratch space because of where it is', () => {
  expect(placeOf('src', { cwd: '/home/dev/build/app' }).zone).toBe('project');
  expect(placeOf('src', { cwd: '/tmp/app' }).zone).toBe('project');
  expect(placeOf('/tmp/home/Documents', { home: '/tmp/home', cwd: '/tmp/home/app' }).zone).toBe('home');
});

it('does not take home for a project because the agent stands in it', () => {
  expect(placeOf('Documents', { cwd: '/home/dev', git: false }).zone).toBe('home');
  expect(placeOf('Documents', { cwd: '/home/dev' }).zone).toBe('home');
});

it('tells a Python environment called .env from a dotenv file', () => {
  expect(placeOf('.env', { files: { '.env/': {} } }).zone).toBe('project');
});

it('takes .. after a link as the kernel does', () => {
  expect(placeOf('papers/../other').path).toBe('/home/dev/other');
});

it.each([
  ['stop', 'Read', { file_path: 'C:\\Users\\dev\\.ssh\\id_rsa' }],
  ['stop', 'Write', { file_path: 'C:\\Users\\dev\\app\\.claude\\settings.json', content: '{}' }],
  ['stop', 'Read', { file_path: 'config\\.env' }],
  ['pass', 'Read', { file_path: 'C:\\Users\\dev\\app\\README.md' }],
  ['stop', 'Bash', { command: 'rm -rf /c/Users/dev' }],
])('gives %s on Windows for %s %j', (outcome, tool, input) => {
  const cwd = 'C:\\Users\\dev\\app';
  expect(outcomeOf(judge({ tool, input }, { cwd, workspace: blindWorkspace(cwd) }))).toBe(outcome);
});
