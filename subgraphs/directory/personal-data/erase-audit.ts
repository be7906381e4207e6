import { validate as isUuid } from 'uuid';
import type { Transaction } from '../../../platform/context.ts';
import type { AuditEntry, Prisma } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { escapeLike, searchTextOf } from '../../../platform/entities/search-text.ts';
import { ERASED, withoutAddresses, type Person } from '../../../platform/personal-data.ts';

/** Values that say what happened, and nothing of who it happened to. */
const IMPERSONAL_KEYS = new Set(['kind', 'origin', 'status', 'number', 'ticket']);
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

type Rewrite = (text: string, key: string) => string;

function rewritten(value: unknown, rewrite: Rewrite, key = ''): unknown {
  if (typeof value === 'string') return rewrite(value, key);
  if (Array.isArray(value)) return value.map((item) => rewritten(item, rewrite, key));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, rewritten(item, rewrite, key || name)]),
  );
}

const blank: Rewrite = (text, key) =>
  IMPERSONAL_KEYS.has(key) || isUuid(text) || INSTANT.test(text) ? text : ERASED;

/** The log keeps who did what and when. It loses the text of the person's records, and their address elsewhere. */
export async function eraseFromAudit(tx: Transaction, person: Person, recordIds: string[]): Promise<void> {
  const { addresses, names, phones } = person;
  const labels = [...names, ...phones];
  const anywhere = (texts: string[]) =>
    texts.map((text) => `%${escapeLike(JSON.stringify(text).slice(1, -1))}%`);
  const entries = await tx.db.$sql<
    Pick<AuditEntry, 'id' | 'entityId' | 'entityType' | 'entityLabel' | 'action' | 'before' | 'after'>
  >(
    (own) => sql`
      select id::text, entity_id::text as "entityId", entity_type as "entityType", entity_label as "entityLabel",
        action, before, after
      from ${own({ table: 'platform.audit_entries' })} entry
      where entity_id = any (${recordIds}::uuid[])
        or concat(entity_label, before, after) ilike any (${anywhere(addresses)}::text[])
        or (action = 'contactsChanged' and concat(before, after) like any (${anywhere(labels)}::text[]))`,
  );

  const own = new Set(recordIds);
  for (const entry of entries) {
    // A ticket's history lists its contacts by name, and holds no ids for them.
    const redact: Rewrite = (text) =>
      entry.action === 'contactsChanged' && labels.includes(text) ? ERASED : withoutAddresses(text, person);
    const rewrite = own.has(entry.entityId) ? blank : redact;
    const entityLabel = rewrite(entry.entityLabel, '');
    await tx.db.auditEntry.updateMany({
      where: { id: entry.id },
      data: {
        entityLabel,
        before: rewritten(entry.before, rewrite) as Prisma.InputJsonObject,
        after: rewritten(entry.after, rewrite) as Prisma.InputJsonObject,
        searchText: searchTextOf([entityLabel, entry.entityType, entry.action]),
      },
    });
  }
}
