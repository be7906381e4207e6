import { isDeepStrictEqual } from 'node:util';
import type { Context, Transaction } from '../context.ts';
import type { AuditEntry, Prisma } from '../database/generated/client.ts';
import { sql } from '../database/scope.ts';
import { isRichText, toText } from '../rich-text/render.ts';
import { searchTextOf } from './search-text.ts';

type Values = Record<string, unknown>;

const BOOKKEEPING = new Set(['id', 'organizationId', 'createdAt', 'updatedAt', 'searchText', 'sortText']);

const asJson = (value: unknown): Prisma.JsonValue =>
  JSON.parse(JSON.stringify(value ?? null)) as Prisma.JsonValue;

/** The columns that `after` gives another value than `before` has. */
export function changedColumns(before: Values, after: Values): string[] {
  return Object.keys(after).filter(
    (column) =>
      !BOOKKEEPING.has(column) &&
      after[column] !== undefined &&
      !isDeepStrictEqual(asJson(before[column]), asJson(after[column])),
  );
}

interface AuditedChange {
  entityType: string;
  entityId: string;
  entityLabel: string;
  action: string;
  before: Values;
  after: Values;
  /** Columns of which the log says that they changed, but not to what. */
  secrets: readonly string[];
}

export async function writeAuditEntry(
  tx: Transaction,
  { before, after, secrets, ...subject }: AuditedChange,
): Promise<void> {
  const columns = [...new Set([...changedColumns(before, after), ...changedColumns(after, before)])];
  const shown = (column: string, value: unknown) => {
    if (value !== null && secrets.includes(column)) return '(secret)';
    return isRichText(value) ? toText(value) : asJson(value);
  };
  const snapshot = (values: Values) =>
    Object.fromEntries(
      columns.filter((column) => column in values).map((column) => [column, shown(column, values[column])]),
    );

  const { userId, credential, cause } = tx.caller;
  await tx.db.auditEntry.createMany({
    data: {
      ...subject,
      actorId: userId,
      cause,
      apiKeyId: credential?.kind === 'apiKey' ? credential.id : null,
      requestId: tx.requestId,
      before: snapshot(before),
      after: snapshot(after),
      searchText: searchTextOf([subject.entityLabel, subject.entityType, subject.action]),
    },
  });
}

/** A record's latest audit entries, oldest first, for a subgraph that shows its own records' history. */
export async function auditTrailOf({ db }: Context, entityId: string, count: number): Promise<AuditEntry[]> {
  const latest = await db.auditEntry.findMany({
    where: { entityId },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: count,
  });
  return latest.reverse();
}

export type LoggedState = Values & { id: string };

/** What the log holds of the records, deleted ones too, in which a column ever had one of the given values. */
export async function loggedStates(
  { db }: Context,
  entityType: string,
  values: Record<string, string[]>,
): Promise<LoggedState[]> {
  const conditions = Object.entries(values).reduce(
    (any, [column, wanted]) => sql`${any} or state ->> ${column}::text = any (${wanted}::text[])`,
    sql`false`,
  );
  const rows = await db.$sql<{ state: LoggedState }>(
    (own) => sql`
      with states as not materialized (
        select entity_id, before || after || jsonb_build_object('id', entity_id) as state
        from ${own({ table: 'platform.audit_entries' })} entry where entity_type = ${entityType})
      select state from states where entity_id in (select entity_id from states where ${conditions})`,
  );
  return rows.map(({ state }) => state);
}
