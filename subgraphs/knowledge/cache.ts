import { LRUCache } from 'lru-cache';
import { anonymousCaller } from '../../platform/access/caller.ts';
import { MINUTE } from '../../platform/clock.ts';
import { actingAs, type Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/scope.ts';
import type { ProcessState } from '../../platform/services.ts';

const MAX_CHARACTERS = 20_000_000;
const LIFETIME_MS = 30 * MINUTE;

const cache: ProcessState<LRUCache<string, { value: unknown }>> = {
  open: () =>
    new LRUCache({
      maxSize: MAX_CHARACTERS,
      sizeCalculation: (entry, key) => key.length + JSON.stringify(entry).length,
      ttl: LIFETIME_MS,
    }),
};

/** Differs after every commit that changes what readers see, whichever process made it. */
export async function currentRevision({ db }: Context): Promise<string> {
  const [row] = await db.$sql<{ revision: string }>(
    (own) => sql`
      select concat((select number from ${own({ table: 'knowledge.revisions' })} r), '@', updated_at) as revision
      from ${own({ table: 'directory.organizations' })} organization`,
  );
  return row?.revision ?? '';
}

/**
 * Remembers what `load` gives, until anything changes. `load` runs as an anonymous visitor and outside any
 * transaction, so the cache holds only what is committed and public. The value must be plain data.
 */
export async function cachedForVisitors<Value>(
  context: Context,
  key: string,
  load: (visitor: Context) => Promise<Value>,
): Promise<Value> {
  const visitor = actingAs(context, anonymousCaller(context.organizationId));
  const entries = context.services.stateOf(cache);
  const fullKey = `${context.organizationId} ${await currentRevision(visitor)} ${key}`;
  const known = entries.get(fullKey);
  if (known) return known.value as Value;

  const value = await load(visitor);
  entries.set(fullKey, { value });
  return value;
}
