import type { Context, Transaction } from './context.ts';
import { lockName } from './database/lock.ts';
import type { Entity } from './entities/entity.ts';
import type { Model, Row } from './entities/model.ts';
import { conflict } from './errors.ts';
import { sha256 } from './secrets.ts';

/** Whether the key has a result already. It lets a retry skip slow work that comes before `idempotently`. */
export async function isRepeat({ db }: Context, operation: string, key?: string): Promise<boolean> {
  return key !== undefined && (await db.idempotencyKey.count({ where: { operation, key } })) > 0;
}

/** Runs `create` once for each `idempotencyKey`. A retry, even a simultaneous one, gets the first result. */
export async function idempotently<M extends Model>(
  tx: Transaction,
  request: { operation: string; entity: Entity<M>; input: { idempotencyKey?: string | null } },
  create: () => Promise<Row<M>>,
): Promise<Row<M>> {
  const { operation, entity, input } = request;
  const key = input.idempotencyKey;
  if (!key) return create();

  await lockName(tx, `idempotency:${operation}:${key}`);
  const fingerprint = sha256(JSON.stringify(input));
  const earlier = await tx.db.idempotencyKey.findFirst({ where: { operation, key } });
  if (earlier && earlier.fingerprint !== fingerprint) {
    throw conflict('This idempotency key was already used for a different request.', 'idempotencyKey');
  }
  if (earlier) return entity.require(tx, earlier.resultId);

  const result = await create();
  await tx.db.idempotencyKey.create({ data: { operation, key, fingerprint, resultId: result.id } });
  return result;
}
