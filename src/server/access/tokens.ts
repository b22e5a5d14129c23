import { createHash, randomBytes } from 'node:crypto';
import { UsageError } from '../../support/errors.js';
import { storable } from '../store/bulk.js';
import type { Database } from '../store/database.js';
import type { Role } from '../store/tables.js';

export const ROLES: Role[] = ['agent', 'auditor', 'admin'];

/** What may be shown of a token. */
export interface TokenInfo {
  id: string;
  name: string;
  role: Role;
  created: string;
  revoked?: string;
}

/** A token is 256 random bits, so a slow or salted hash would add nothing. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

/** The only time that the token itself is known. */
export async function createToken(
  { write }: Database,
  name: unknown,
  role: unknown,
): Promise<TokenInfo & { token: string }> {
  if (typeof name !== 'string' || !/^[\p{L}\p{N}][\p{L}\p{N} ._@-]{0,63}$/u.test(name)) {
    throw new UsageError("a token's name is 1 to 64 letters, digits, spaces or ._@-");
  }
  const known = ROLES.find((each) => each === role);
  if (!known) throw new UsageError(`a token's role is one of ${ROLES.join(', ')}`);
  const token = `hookgate_${randomBytes(32).toString('hex')}`;
  const info = { id: randomBytes(6).toString('hex'), name, role: known };
  const created = new Date();
  await write((db) =>
    db
      .insertInto('tokens')
      .values({ ...info, hash: hashToken(token), created: created.getTime() })
      .execute(),
  );
  return { ...info, created: created.toISOString(), token };
}

export async function listTokens({ reader }: Database): Promise<TokenInfo[]> {
  const rows = await reader.selectFrom('tokens').selectAll().orderBy('created').execute();
  return rows.map(({ id, name, role, created, revoked }) => ({
    id,
    name,
    role,
    created: new Date(created).toISOString(),
    revoked: revoked === null ? undefined : new Date(revoked).toISOString(),
  }));
}

/** False when no live token has that id. The row stays, so that revoking the last token does not open the server. */
export async function revokeToken({ write }: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await write((db) =>
    db
      .updateTable('tokens')
      .set({ revoked: Date.now() })
      .where('id', '=', storable(id))
      .where('revoked', 'is', null)
      .executeTakeFirstOrThrow(),
  );
  return numUpdatedRows > 0n;
}
