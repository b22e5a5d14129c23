/** How a server is set up. Paths are absolute. */
export interface ServerOptions {
  host: string;
  /** Absent for the default. */
  port?: number;
  /** A SQLite file, or a `postgres://` URL. */
  database: string;
  resident: boolean;
  /** Never look at this machine's disk, even for its own person. */
  blind: boolean;
  /** Policy folders that stand in for this machine's layers. */
  policy?: string[];
  bundle?: string;
  tls?: { cert: string; key: string };
  /** Where people reach the server: the target of links, and an allowed Host and Origin. */
  publicUrl?: URL;
  allowedHosts: string[];
  trustProxy: boolean;
  /** Requests a second for each client, or 0 for no limit. */
  rateLimit: number;
  /** 0 keeps records for ever. */
  retentionDays: number;
  spoolBytes: number;
  recordLifecycle: boolean;
  webhook?: URL;
  otlpEndpoint?: URL;
}
