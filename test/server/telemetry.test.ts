import { expect, it, vi } from 'vitest';
import { webhookMessage } from '../../src/server/telemetry/webhook.js';
import { mockServer, newPerson, PATIENCE, recordOf, serve } from './support.js';

it('disarms mentions, links and formatting, and stays within the limits', () => {
  const nasty = '` @everyone @here <!channel> <@U123> <https://example.com|click> & '.repeat(20);
  const stop = recordOf({ rule: nasty, summary: nasty, user: nasty, machine: nasty });
  const { text, content, allowed_mentions } = webhookMessage(
    [stop, stop, stop],
    7,
    new URL('https://gate.example.com'),
  );
  for (const message of [text, content]) {
    expect(message.replace(/`[^`]*`/g, '')).not.toMatch(/everyone|`/);
    expect(message).toContain('and 7 more');
  }
  expect(content).not.toMatch(/@\w|<[!@#h]|:\/\/example/);
  expect(text).not.toMatch(/@\w|[<>]/);
  expect(content.length).toBeLessThan(2000);
  expect(allowed_mentions).toEqual({ parse: [] });
});

it('tells the webhook of each stop once, and tries again when it is busy', async () => {
  const hook = await mockServer((response) => response.writeHead(hook.requests.length === 1 ? 429 : 204).end());
  const person = newPerson();
  const server = await serve(person, ['--webhook', `${hook.url}/private-path`]);
  const uploaded = recordOf({ rule: 'team.rule' });
  await server.hook(person.payload('ls'));
  await server.hook(person.payload('rm -rf ~'));
  await server.upload([uploaded, recordOf({ rule: 'only.observed', verdict: 'pass', observed: 'deny' })]);
  await server.upload([uploaded]);
  const sent = async () => expect((await server.get('/metrics')).text).toContain('stops_total{outcome="sent"} 2');
  await vi.waitFor(sent, PATIENCE);
  expect(hook.requests.map(({ body }) => JSON.parse(body).text.match(/rm -rf|team\.rule|observed/g))).toEqual([
    ['rm -rf'],
    ['rm -rf'],
    ['team.rule'],
  ]);
});

it('sends a turn as a trace, with its tool calls as spans', async () => {
  const collector = await mockServer();
  const person = newPerson();
  const server = await serve(person, ['--otlp-endpoint', collector.url, '--record-lifecycle']);
  const send = (event, more) => server.hook(person.payload(event, { session_id: 's', prompt_id: 't1', ...more }));
  await send({ prompt: 'tidy up' });
  await send('ls', { tool_use_id: 'a' });
  await send('rm -rf ~', { tool_use_id: 'b' });
  await send('ls', { tool_use_id: 'a', hook_event_name: 'PostToolUse', tool_response: {} });
  await server.hook(JSON.stringify({ hook_event_name: 'Stop', session_id: 's', prompt_id: 't1', cwd: person.cwd }));
  await send({ prompt: 'again' }, { prompt_id: 't2' });
  await server.stop();

  expect(collector.requests[0].path).toBe('/v1/traces');
  const spans = collector.requests.flatMap(({ body }) => JSON.parse(body).resourceSpans[0].scopeSpans[0].spans);
  const [denied, listed, turn, next] = spans;
  const child = { name: 'execute_tool Bash', traceId: turn.traceId, parentSpanId: turn.spanId };
  expect(spans).toMatchObject([{ ...child, status: { code: 2 } }, child, { name: 'turn' }, { name: 'turn' }]);
  expect(BigInt(listed.endTimeUnixNano)).toBeGreaterThanOrEqual(BigInt(denied.endTimeUnixNano));
  expect(next.traceId).not.toBe(turn.traceId);
});
