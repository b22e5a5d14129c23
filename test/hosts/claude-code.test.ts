import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answer, read, SPELLINGS, send, TOOL } from './support.js';

const FOLDER = 'test/fixtures/payloads';

function fixture(name) {
  const content = JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  return name.startsWith('http-request') ? JSON.parse(content.body) : content;
}

/** The fields of `hookSpecificOutput` that the SDK's types declare for each event. */
function declaredFields(event) {
  const types = readFileSync('node_modules/@anthropic-ai/claude-agent-sdk/sdk.d.ts', 'utf8');
  const start = types.indexOf(`type ${event}HookSpecificOutput = {`);
  const body = start < 0 ? '' : types.slice(start, types.indexOf('\n};', start));
  return [...body.matchAll(/^ {4}(\w+)\??:/gm)].map(([, field]) => field);
}

// This prompt mentions a link to a private key.
const harmless = readdirSync(FOLDER).filter((name) => name !== 'UserPromptSubmit.at-mention.json');

test.each(harmless)('%s passes', (name) => {
  const { action, answer } = send('claude-code', fixture(name));
  expect(action.host).toBe('claude-code');
  expect(answer).toEqual({ body: {}, stderr: '', exitCode: 0 });
});

test.each(readdirSync(FOLDER))('every answer to %s holds only what the SDK declares', (name) => {
  const payload = fixture(name);
  const declared = declaredFields(payload.hook_event_name);
  for (const verdict of ['pass', 'warn', 'ask', 'deny']) {
    const { body } = answer('claude-code', payload, verdict, { context: ['more'], notices: ['note'] });
    const { hookSpecificOutput = {}, ...rest } = body;
    expect(declared).toEqual(expect.arrayContaining(Object.keys(hookSpecificOutput)));
    expect(['decision', 'reason', 'systemMessage']).toEqual(expect.arrayContaining(Object.keys(rest)));
    expect([undefined, payload.hook_event_name]).toContain(hookSpecificOutput.hookEventName);
  }
});

test('a deny is JSON and exit 2, and an ask exits 0', () => {
  const payload = fixture('PreToolUse.Bash.json');
  const said = (permissionDecision) => ({
    hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision, permissionDecisionReason: 'why' },
  });
  expect(answer('claude-code', payload, 'deny')).toEqual({ body: said('deny'), stderr: 'why', exitCode: 2 });
  expect(answer('claude-code', payload, 'ask')).toEqual({ body: said('ask'), stderr: '', exitCode: 0 });
});

test('a refused prompt is not echoed', () => {
  expect(answer('claude-code', SPELLINGS['claude-code'].prompt('go'), 'deny').body).toEqual({
    decision: 'block',
    reason: 'why',
    hookSpecificOutput: { hookEventName: 'UserPromptSubmit', suppressOriginalPrompt: true },
  });
});

test.each([
  ['Artifact', { file_path: 'a.html', file_paths: ['.env'] }, ['a.html', '.env']],
  ['Projects', { method: 'project_write', path: 'notes', local_path: '.env' }, ['.env']],
  ['Artifact', { action: 'list' }, []],
])('%s %j uploads %j', (name, input, paths) => {
  const { operations } = read('claude-code', TOOL['claude-code'](name, input));
  expect(operations.filter(({ kind }) => kind === 'upload').map(({ path }) => path)).toEqual(paths);
});

test('a timestamp alone does not make a payload Copilot’s', () => {
  expect(read('claude-code', { ...fixture('PreToolUse.Bash.json'), timestamp: 'now' }).host).toBe('claude-code');
});
