import type { Context } from 'hono';
import type { Env } from '../../routes/http.js';
import type { Services } from '../../services.js';
import type { Database } from '../../store/database.js';
import type { View } from '../parts/layout.js';

export const PAGE_ROWS = 50;

export interface Visit {
  c: Context<Env>;
  services: Services;
  database: Database;
  query: Record<string, string>;
  /** This server, as its users reach it. */
  url: string;
}

export type Page = (visit: Visit) => Promise<View>;
