import { Hono } from 'hono';
import type { AuditRecord } from '../../audit/record.js';
import { own } from '../../support/text.js';
import type { Services } from '../services.js';
import { findRecord, type Page, search } from '../store/search.js';
import { CSV_HEADER, csvRow } from './csv.js';
import { type Env, fail, needs, storeOf } from './http.js';
import { cursorOf, filterOf, positionOf, wholeNumber } from './query.js';
import { streamDecisions } from './stream.js';

export const DEFAULT_LIMIT = 100;
export const MAX_LIMIT = 1000;

const FORMATS: Record<string, { type: string; header: string; line(record: AuditRecord): string }> = {
  jsonl: { type: 'application/x-ndjson', header: '', line: (record) => `${JSON.stringify(record)}\n` },
  csv: { type: 'text/csv; charset=utf-8', header: CSV_HEADER, line: csvRow },
};

export function decisionRoutes(services: Services): Hono<Env> {
  const auditor = needs(services, 'auditor');
  return new Hono<Env>()
    .get('/v1/decisions', auditor, async (c) => {
      const query = c.req.query();
      const filter = filterOf(query, ['limit', 'cursor']);
      const limit = Math.min(wholeNumber('limit', query.limit, 1) ?? DEFAULT_LIMIT, MAX_LIMIT);
      const { records, next } = await search(
        await storeOf(services).current(),
        filter,
        limit,
        positionOf(query.cursor),
      );
      return c.json({ decisions: records, next: next ? cursorOf(next) : null });
    })
    .get('/v1/decisions/stream', auditor, (c) => streamDecisions(c, services))
    .get('/v1/decisions/export', auditor, async (c) => {
      const filter = filterOf(c.req.query(), ['format']);
      const name = c.req.query('format') || 'jsonl';
      const format = own(FORMATS, name) ?? fail(400, 'format must be jsonl or csv');
      const database = await storeOf(services).current();
      let page: Page | undefined = await search(database, filter, MAX_LIMIT);
      // A page is read only when the client has taken the last. A failure breaks the connection: no file looks whole.
      const body = new ReadableStream<Uint8Array>({
        start: (controller) => controller.enqueue(Buffer.from(format.header)),
        async pull(controller) {
          if (!page) return controller.close();
          controller.enqueue(Buffer.from(page.records.map(format.line).join('')));
          page = page.next && (await search(database, filter, MAX_LIMIT, page.next));
        },
      });
      return c.body(body, 200, {
        'Content-Type': format.type,
        'Content-Disposition': `attachment; filename="hookgate-decisions.${name}"`,
        'Transfer-Encoding': 'chunked',
      });
    })
    .get('/v1/decisions/:id', auditor, async (c) => {
      const record = await findRecord(await storeOf(services).current(), c.req.param('id'));
      return c.json(record ?? fail(404, 'there is no such decision'));
    });
}
