import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { articles } from '../articles/article.ts';

/** Starts the counts afresh. The feedback itself stays. */
export async function markReviewed(tx: Transaction, id: string): Promise<Article> {
  const before = await articles.lock(tx, id);
  const changes = { reviewedAt: tx.clock.now(), helpfulCount: 0, unhelpfulCount: 0, outdatedNotes: [] };
  return articles.update(tx, before, changes, 'reviewed');
}
