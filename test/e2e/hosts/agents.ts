// The other agents' real clients, each with a mock of its model's API. A call is `{ name, input }`, and really runs.
import { join } from 'node:path';
import { installClient } from '../harness/clients.js';
import { MOCK_URL } from '../harness/machine.js';

const program = (name, version, bin) => () => join(installClient(name, version), '.bin', bin);

function stream(response, events) {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of events)
    response.write(`${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
  response.end();
}

/** OpenAI's Responses API. An input that is text goes to a free-form tool. */
function responsesApi(calls) {
  const waiting = [...calls];
  let turn = 0;
  return ({ method }, response) => {
    if (method !== 'POST') return response.writeHead(404).end();
    const { name, input } = waiting.shift() ?? {};
    const id = `turn_${++turn}`;
    let item = { type: 'function_call', id, call_id: id, name, arguments: JSON.stringify(input) };
    if (typeof input === 'string') item = { type: 'custom_tool_call', id, call_id: id, name, input };
    if (!name) item = { type: 'message', id, role: 'assistant', content: [{ type: 'output_text', text: 'done' }] };
    const usage = { input_tokens: 1, output_tokens: 1, total_tokens: 2 };
    stream(response, [
      { type: 'response.created', response: { id } },
      { type: 'response.output_item.done', output_index: 0, item },
      { type: 'response.completed', response: { id, status: 'completed', output: [item], usage } },
    ]);
  };
}

function geminiApi(calls) {
  const waiting = [...calls];
  return ({ url }, response) => {
    const streams = url.includes(':streamGenerateContent');
    const call = streams ? waiting.shift() : undefined;
    const part = call ? { functionCall: { name: call.name, args: call.input } } : { text: 'done' };
    const reply = { candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] };
    if (streams) stream(response, [reply]);
    else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  };
}

const addFile = (path, text) => ({
  name: 'apply_patch',
  input: `*** Begin Patch\n*** Add File: ${path}\n+${text}\n*** End Patch\n`,
});

const CODEX_PROVIDER = `model_providers.mock={name="mock",base_url="${MOCK_URL}/v1",env_key="MOCK_KEY"}`;
const GEMINI_SETTINGS = { security: { auth: { selectedType: 'gemini-api-key' } } };

/** `hooksOff` holds the files with which a person or a repository switches hooks off. */
export const AGENTS = {
  codex: {
    binary: program('@openai/codex', '0.177.3', 'codex'),
    args: (prompt) => [
      ...['exec', '--sandbox', 'danger-full-access', '--model', 'gpt-5.5'],
      ...['--config', 'model_provider="mock"', '--config', CODEX_PROVIDER, prompt],
    ],
    // Stands in for a person trusting the hook in /hooks, which a managed one does not need.
    trust: ['--dangerously-bypass-hook-trust'],
    env: { MOCK_KEY: 'not-a-key' },
    hooksOff: { '../.codex/config.toml': '[features]\nhooks = false\n' },
    api: responsesApi,
    shell: (cmd) => ({ name: 'exec_command', input: { cmd } }),
    write: addFile,
  },
  gemini: {
    binary: program('@google/gemini-cli', '0.72.0', 'gemini'),
    args: (prompt) => ['--model', 'gemini-2.5-flash', '--yolo', '--prompt', prompt],
    env: { GEMINI_API_KEY: 'not-a-key', GOOGLE_GEMINI_BASE_URL: MOCK_URL, GEMINI_CLI_TRUST_WORKSPACE: 'true' },
    files: { '../.gemini/settings.json': GEMINI_SETTINGS },
    hooksOff: { '../.gemini/settings.json': { ...GEMINI_SETTINGS, hooksConfig: { enabled: false } } },
    api: geminiApi,
    shell: (command) => ({ name: 'run_shell_command', input: { command } }),
    write: (file_path, content) => ({ name: 'write_file', input: { file_path, content } }),
  },
  copilot: {
    binary: program('@github/copilot', '1.0.102', 'copilot'),
    args: (prompt) => ['--allow-all', '--prompt', prompt],
    env: {
      COPILOT_ALLOW_ALL: 'true',
      COPILOT_OFFLINE: 'true',
      COPILOT_MODEL: 'gpt-5.5',
      COPILOT_PROVIDER_BASE_URL: `${MOCK_URL}/v1`,
      COPILOT_PROVIDER_WIRE_API: 'responses',
    },
    hooksOff: { '.github/copilot/settings.json': { disableAllHooks: true } },
    api: responsesApi,
    shell: (command) => ({ name: 'bash', input: { command, description: 'A step' } }),
    write: addFile,
  },
};

/** One headless turn, with every permission granted, so that only a hook can stop a call. */
export function runAgent(machine, { binary, args, trust = [], env, api }, calls, prompt = 'go') {
  return machine.run([binary(), ...args(prompt), ...trust], { env, mock: api(calls) });
}
