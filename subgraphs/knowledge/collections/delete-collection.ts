import type { Transaction } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { collections, lockTree } from './collection.ts';
import { lastPositionUnder } from './save-collection.ts';

/** What it holds, articles in the bin included, goes to its parent and keeps its order after what is there. */
export async function deleteCollection(tx: Transaction, id: string): Promise<string> {
  await lockTree(tx);
  // Stronger than the entity's lock: this one also waits for an article that is being filed here.
  await tx.db.$sql((own) => sql`select 1 from ${own(collections)} locked where id = ${id}::uuid for update`);
  const collection = await collections.require(tx, id);
  const { parentId } = collection;
  const updatedAt = tx.clock.now();

  const { _max } = await tx.db.article.aggregate({
    where: { collectionId: parentId },
    _max: { position: true },
  });
  await tx.db.article.updateMany({
    where: { collectionId: id },
    data: { updatedAt, collectionId: parentId, position: { increment: (_max.position ?? -1) + 1 } },
  });
  await tx.db.articleCollection.updateMany({
    where: { parentId: id },
    data: { updatedAt, parentId, position: { increment: await lastPositionUnder(tx, parentId) } },
  });
  return collections.delete(tx, collection);
}
