import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { loadPolicy } from '../config/load.js';
import { exchange } from '../exchange.js';
import { blindWorkspace } from '../workspace/blind.js';

/** Listens on loopback, and resolves to the server's URL. */
export function startServer(port: number): Promise<string> {
  const app = new Hono();
  app.get('/healthz', (c) => c.json({ status: 'ok' }));
  app.get('/readyz', (c) => c.json({ status: 'ready' }));
  app.post('/v1/hooks/:host', async (c) => {
    const { answer } = exchange(c.req.param('host'), await c.req.text(), ({ cwd }) => {
      const workspace = blindWorkspace(cwd);
      return { workspace, policy: loadPolicy({ cwd, workspace, env: process.env }) };
    });
    return c.json(answer.body);
  });
  return new Promise((resolve, reject) => {
    serve({ fetch: app.fetch, port, hostname: '127.0.0.1' }, (address) =>
      resolve(`http://127.0.0.1:${address.port}`),
    ).on('error', reject);
  });
}
