import { join } from 'node:path';
import { installClient } from './clients.js';
import { MOCK_URL } from './machine.js';

export const claudeBinary = () =>
  join(installClient('@anthropic-ai/claude-code', '2.1.353'), `@anthropic-ai/claude-code-linux-${process.arch}/claude`);

export const CLAUDE_ENV = {
  ANTHROPIC_BASE_URL: MOCK_URL,
  ANTHROPIC_API_KEY: 'not-a-key',
  CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  DISABLE_AUTOUPDATER: '1',
};

/** A Messages API that asks for each call in turn, a command or `{ name, input }`, and then says "done". */
export function messagesApi(calls) {
  const waiting = calls.map((call) => (typeof call === 'string' ? { name: 'Bash', input: { command: call } } : call));
  let turn = 0;
  return ({ url, body }, response) => {
    if (!url.startsWith('/v1/messages')) return response.end();
    const { model, tools } = JSON.parse(body);
    const call = tools?.length > 0 ? waiting.shift() : undefined;
    turn++;
    const [block, delta] = call
      ? [
          { type: 'tool_use', id: `toolu_${turn}`, name: call.name, input: {} },
          { type: 'input_json_delta', partial_json: JSON.stringify(call.input) },
        ]
      : [
          { type: 'text', text: '' },
          { type: 'text_delta', text: 'done' },
        ];
    const usage = { input_tokens: 1, output_tokens: 1 };
    const events = {
      message_start: { message: { id: `msg_${turn}`, type: 'message', role: 'assistant', model, content: [], usage } },
      content_block_start: { index: 0, content_block: block },
      content_block_delta: { index: 0, delta },
      content_block_stop: { index: 0 },
      message_delta: { delta: { stop_reason: call ? 'tool_use' : 'end_turn' }, usage },
      message_stop: {},
    };
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const [type, fields] of Object.entries(events)) {
      response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...fields })}\n\n`);
    }
    response.end();
  };
}

/** One headless turn of the real Claude Code, in which the model makes `calls`. They really run: keep them harmless. */
export async function runClaude(machine, calls, { prompt = 'go', args = [], env = {}, serve = false } = {}) {
  const argv = [claudeBinary(), '-p', prompt, '--allowedTools', 'Bash', '--output-format', 'stream-json', '--verbose'];
  const result = await machine.run([...argv, ...args], {
    mock: messagesApi(calls),
    env: { ...CLAUDE_ENV, ...env },
    serve,
  });
  if (result.status !== 0)
    throw new Error(`Claude Code exited with ${result.status}\n${result.stderr}${result.stdout}`);
  return result;
}
