import DataLoader from 'dataloader';
import type { Context } from './context.ts';

export type Load<Value> = (context: Context, key: string) => Promise<Value>;

/**
 * Gathers the lookups that one request makes in one tick into a single `fetch`. Nothing is remembered
 * between ticks, so a read that follows a write is never stale.
 */
export function batched<Value>(
  fetch: (context: Context, keys: string[]) => Promise<(key: string) => Value>,
): Load<Value> {
  const loaders = new WeakMap<Context, DataLoader<string, Value>>();

  return (context, key) => {
    let loader = loaders.get(context);
    if (!loader) {
      loader = new DataLoader(async (keys) => keys.map(await fetch(context, [...new Set(keys)])), {
        cache: false,
      });
      loaders.set(context, loader);
    }
    return loader.load(key);
  };
}

/** Loads the one row that has each key, or null. */
export function loadOne<Row>(
  fetch: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Load<Row | null> {
  return batched(async (context, keys) => {
    const rows = new Map((await fetch(context, keys)).map((row) => [keyOf(row), row]));
    return (key) => rows.get(key) ?? null;
  });
}

/** Loads all rows that have each key, in the order they were fetched. */
export function loadMany<Row>(
  fetch: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Load<Row[]> {
  return batched(async (context, keys) => {
    const groups = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
    for (const row of await fetch(context, keys)) groups.get(keyOf(row))?.push(row);
    return (key) => groups.get(key) ?? [];
  });
}
