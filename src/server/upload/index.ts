// The laptop's side of POST /v1/decisions.
import { readFileSync } from 'node:fs';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { rootCertificates } from 'node:tls';
import { type AuditCursor, readAudit } from '../../audit/read.js';
import { decodeText } from '../../documents/decode.js';
import { attempt } from '../../support/disk.js';
import { messageOf } from '../../support/errors.js';
import { readStored, writeStored } from '../../support/stored.js';
import { isRecord, oneLine, shorten } from '../../support/text.js';
import type { Upload } from '../../types/policy.js';
import { MAX_UPLOAD_BYTES, MAX_UPLOAD_RECORDS, type Receipt } from './batch.js';

const TIMEOUT_MS = 30_000;

export interface Uploaded {
  stored: number;
  skipped: number;
  rejected: number;
}

/** Takes the server's base URL, or the route's own. */
function routeOf(base: string): URL {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/(\/v1\/decisions)?\/*$/, '')}/v1/decisions`;
  return url;
}

/** A file that is lost or damaged only means sending the log again, which the server takes once. */
function savedCursor(file: string, url: string): AuditCursor {
  const saved = readStored<{ url: string; cursor: AuditCursor }>(file);
  return saved?.url === url && isRecord(saved.cursor) ? saved.cursor : {};
}

async function send(upload: Upload, lines: string[]): Promise<Receipt> {
  const url = routeOf(upload.url);
  const token = upload.token_file ? decodeText(readFileSync(upload.token_file)).trim() : upload.token;
  const options = {
    method: 'POST',
    headers: { 'content-type': 'application/x-ndjson', ...(token && { authorization: `Bearer ${token}` }) },
    ca: upload.ca_file && [...rootCertificates, decodeText(readFileSync(upload.ca_file))],
    signal: AbortSignal.timeout(TIMEOUT_MS),
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
    request(url, options, resolve).on('error', reject).end(lines.join(''));
  });
  const body = await text(response);
  const answer = attempt(() => JSON.parse(body));
  // A hotel's sign-in page also says 200, so only a receipt for every line counts.
  if (response.statusCode === 200 && answer?.stored + answer?.skipped + answer?.rejected?.length === lines.length) {
    return answer;
  }
  const cause = typeof answer?.error === 'string' ? shorten(oneLine(answer.error), 200) : 'it gave no receipt';
  throw new Error(`the server answered ${response.statusCode}: ${cause}`);
}

function nextBatch(state: string, cursor: AuditCursor): string[] {
  const lines: string[] = [];
  let bytes = 0;
  for (const record of readAudit(state, cursor)) {
    const line = `${JSON.stringify(record)}\n`;
    lines.push(line);
    bytes += Buffer.byteLength(line);
    // The log's reader gives no line over 1 MB, so one more always fits.
    if (lines.length === MAX_UPLOAD_RECORDS || bytes > MAX_UPLOAD_BYTES / 2) break;
  }
  return lines;
}

/**
 * Sends what the server does not have yet of the audit log under `state`. The place in the log is saved only after
 * a receipt, and the server stores an id once, so a crash, a retry or two uploads at once lose and double nothing.
 */
export async function uploadLog(state: string, upload: Upload): Promise<Uploaded> {
  const file = join(state, 'upload.json');
  const { origin, pathname } = routeOf(upload.url);
  const url = `${origin}${pathname}`;
  const cursor = savedCursor(file, url);
  const total = { stored: 0, skipped: 0, rejected: 0 };
  for (let lines = nextBatch(state, cursor); lines.length > 0; lines = nextBatch(state, cursor)) {
    const receipt = await send(upload, lines).catch((thrown) => {
      throw new Error(`the upload to ${origin} stopped, and will go on from here next time: ${messageOf(thrown)}`);
    });
    writeStored(file, { url, cursor });
    total.stored += receipt.stored;
    total.skipped += receipt.skipped;
    total.rejected += receipt.rejected.length;
  }
  return total;
}
