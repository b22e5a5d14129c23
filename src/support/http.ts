// The one HTTP client of a machine: bundles, uploads, reports and requests all go through it, with the endpoint's
// token, private CA and proxy. A decision never waits for it.
import { readFileSync } from 'node:fs';
import { request as httpRequest, type IncomingHttpHeaders } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { rootCertificates } from 'node:tls';
import type { Endpoint } from '../types/policy.js';
import { attempt } from './disk.js';
import { messageOf } from './errors.js';
import { proxyFor } from './proxy.js';

export const HTTP_TIMEOUT = 30_000;
const DEFAULT_MAX_BYTES = 4 << 20;

export interface EndpointCall {
  /** The default is the endpoint's own. Any other origin is not given the token. */
  url?: URL;
  method?: 'GET' | 'POST' | 'PUT';
  headers?: Record<string, string>;
  body?: string;
  /** The largest answer that is read. */
  maxBytes?: number;
  /** For several calls that share one time limit. */
  signal?: AbortSignal;
}

export interface EndpointAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

interface Outgoing extends Pick<EndpointCall, 'body'> {
  method: NonNullable<EndpointCall['method']>;
  headers: Record<string, string>;
  signal: AbortSignal;
  ca?: string[];
}

/** Tokens and certificates are ASCII. Keeping only that also reads a file that Windows saved as UTF-16. */
function readText(setting: 'token_file' | 'ca_file', path: string): string {
  try {
    return readFileSync(path, 'latin1')
      .replace(/[^\n -~]/g, '')
      .trim();
  } catch (thrown) {
    throw new Error(`the ${setting} ${path} cannot be read (${(thrown as NodeJS.ErrnoException).code})`);
  }
}

function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  const decoded = [username, password].map((part) => attempt(() => decodeURIComponent(part)) ?? part);
  return `Basic ${Buffer.from(decoded.join(':')).toString('base64')}`;
}

async function readBody(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`the answer is larger than ${maxBytes >> 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Node's own client starts sooner than undici, and needs no WASM, for which some machines' limits leave no room. */
function sendDirectly(url: URL, { body, ...options }: Outgoing, maxBytes: number): Promise<EndpointAnswer> {
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    const sent = request(url, { ...options, agent: false }, (response) => {
      const { statusCode: status = 0, headers } = response;
      readBody(response, maxBytes).then((answer) => resolve({ status, headers, body: answer }), reject);
    });
    sent.on('error', reject).end(body);
  });
}

async function sendThrough(proxy: URL, url: URL, outgoing: Outgoing, maxBytes: number): Promise<EndpointAnswer> {
  const { ProxyAgent, request } = (await import('undici')).default;
  const { ca, ...options } = outgoing;
  const dispatcher = new ProxyAgent({
    uri: proxy.origin,
    token: basicCredentials(proxy),
    requestTls: { ca },
    proxyTls: { ca },
    // Most proxies open tunnels to port 443 alone, so plain HTTP is forwarded instead.
    proxyTunnel: false,
  });
  // undici does not watch the signal while it waits for a tunnel.
  const close = (): Promise<void> => dispatcher.destroy().catch(() => {});
  options.signal.addEventListener('abort', close);
  try {
    const { statusCode, headers, body } = await request(url, { ...options, dispatcher });
    return { status: statusCode, headers, body: await readBody(body, maxBytes) };
  } catch (thrown) {
    const refusal = /^Proxy .*\((\d{3})\)/.exec(messageOf(thrown))?.[1];
    const hint = refusal === '407' || refusal === '401' ? ', and wants a valid user and password in its URL' : '';
    const cause = refusal ? `it answered ${refusal}${hint}` : messageOf(thrown);
    throw new Error(`through the proxy ${proxy.host}: ${cause}`);
  } finally {
    options.signal.removeEventListener('abort', close);
    await close();
  }
}

/** Sends one request and reads its whole answer. It follows no redirect, and throws only when there is no answer. */
export async function callEndpoint(endpoint: Endpoint, call: EndpointCall = {}): Promise<EndpointAnswer> {
  const { url = new URL(endpoint.url), method = 'GET', body, maxBytes = DEFAULT_MAX_BYTES } = call;
  const signal = call.signal ?? AbortSignal.timeout(HTTP_TIMEOUT);
  const token = endpoint.token_file ? readText('token_file', endpoint.token_file) : endpoint.token;
  const sendsToken = token && url.origin === new URL(endpoint.url).origin;
  const authorization = sendsToken ? `Bearer ${token}` : basicCredentials(url);
  const headers = { ...call.headers, ...(authorization && { authorization }) };
  const ca = endpoint.ca_file ? [...rootCertificates, readText('ca_file', endpoint.ca_file)] : undefined;
  const outgoing = { method, headers, body, signal, ca };

  // A config allows a token over plain HTTP only to loopback, and no proxy may read it there.
  const proxy = sendsToken && url.protocol === 'http:' ? undefined : proxyFor(url, endpoint.proxy, process.env);
  try {
    return await (proxy ? sendThrough(proxy, url, outgoing, maxBytes) : sendDirectly(url, outgoing, maxBytes));
  } catch (thrown) {
    throw signal.aborted ? new Error(`the server gave no whole answer in ${HTTP_TIMEOUT / 1000} seconds`) : thrown;
  }
}

/** A route of the hookgate server. The endpoint's URL is the server's base, or its `/v1/decisions`. */
export function routeOf(endpoint: Endpoint, route: string): URL {
  const url = new URL(endpoint.url);
  url.pathname = url.pathname.replace(/(\/v1\/decisions)?\/*$/, '') + route;
  return url;
}
