import type { Transaction } from '../context.ts';
import { sql } from './scope.ts';

/** If `work` throws, what it wrote is undone and the transaction can go on. */
export async function withSavepoint<Result>(tx: Transaction, work: () => Promise<Result>): Promise<Result> {
  await tx.db.$sql(() => sql`savepoint attempt`);
  try {
    return await work();
  } catch (error) {
    await tx.db.$sql(() => sql`rollback to savepoint attempt`);
    throw error;
  } finally {
    await tx.db.$sql(() => sql`release savepoint attempt`);
  }
}
