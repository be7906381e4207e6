import type { Transaction } from '../context.ts';
import { sql } from './scope.ts';

/**
 * Waits until no other transaction of this organisation holds the same name, and holds it until the end
 * of this one. It is for things that have no row yet; an entity's `lock` is for those that do.
 */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  const key = `${tx.organizationId}:${name}`;
  await tx.db.$sql(() => sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))::text`);
}

/** Holds a name together with others who share it, and against `lockName`. */
export async function shareName(tx: Transaction, name: string): Promise<void> {
  const key = `${tx.organizationId}:${name}`;
  await tx.db.$sql(() => sql`select pg_advisory_xact_lock_shared(hashtextextended(${key}, 0))::text`);
}
