import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { getCookie } from 'hono/cookie';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Caller, Need } from '../access/admit.js';
import type { Services } from '../services.js';
import type { Store } from '../store/index.js';
import { SqliteMissing } from '../store/sqlite.js';

export interface Env {
  Bindings: HttpBindings;
  Variables: { caller: Caller };
}

export const TOKEN_COOKIE = 'hookgate';

/** For all the bodies that are being read or worked on, so that many large requests cannot exhaust memory. */
const BODY_BUDGET = 256 << 20;
/** Bodies up to this size are always taken, so that large ones cannot crowd out everyday calls. */
const SMALL_BODY = 64 << 10;
let bytesHeld = 0;

export function fail(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { message });
}

export function storeOf({ store }: Services): Store {
  return store ?? fail(501, new SqliteMissing().message);
}

export function needs({ admit, metrics }: Services, need: Need): MiddlewareHandler<Env> {
  return async (c, next) => {
    const caller = await admit(c.env.incoming, need, need === 'auditor' ? getCookie(c, TOKEN_COOKIE) : undefined);
    if ('cause' in caller) {
      metrics.refused(caller.kind);
      if (caller.status === 401) c.header('WWW-Authenticate', 'Bearer');
      if (caller.status === 429) c.header('Retry-After', '1');
      fail(caller.status, caller.cause);
    }
    c.set('caller', caller);
    await next();
  };
}

/** The body as text. Too large a body is still read to its end, as a client that is cut off never sees the answer. */
export function readBody({ env: { incoming, outgoing } }: Context<Env>, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let held = 0;
    let refusal: HTTPException | undefined;
    outgoing.once('close', () => {
      bytesHeld -= held;
      held = 0;
    });
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) refusal ??= tooLarge(maxBytes);
      if (size > SMALL_BODY && bytesHeld > BODY_BUDGET) {
        refusal ??= new HTTPException(503, { message: 'the server is too busy' });
      }
      if (refusal || outgoing.closed) return;
      chunks.push(chunk);
      held += chunk.length;
      bytesHeld += chunk.length;
    });
    incoming.on('end', () => (refusal ? reject(refusal) : resolve(Buffer.concat(chunks).toString())));
    const cutOff = (): void => reject(new HTTPException(400, { message: 'the request was cut off' }));
    if (incoming.destroyed) cutOff();
    incoming.on('error', cutOff);
  });
}

function tooLarge(maxBytes: number): HTTPException {
  const size = maxBytes < 1 << 20 ? `${maxBytes >> 10} KB` : `${maxBytes >> 20} MB`;
  return new HTTPException(413, { message: `the payload is too large: larger than ${size}` });
}

/** A header's value as the UTF-8 that it was sent in. */
export function headerText({ headers }: IncomingMessage, name: string): string {
  return Buffer.from(String(headers[name] ?? ''), 'latin1').toString();
}
