import type { Transaction } from '../../../platform/context.ts';
import { articles } from '../articles/article.ts';
import { articleFeedback, countVote } from './feedback.ts';

export async function deleteFeedback(tx: Transaction, id: string): Promise<string> {
  const { articleId } = await articleFeedback.require(tx, id);
  const article = await articles.lock(tx, articleId);
  const vote = await articleFeedback.lock(tx, id);

  // A review has already taken the votes before it off the counts.
  if (vote.createdAt >= article.reviewedAt) await countVote(tx, vote, -1);
  // Votes are not logged as they come in, but staff who remove one are.
  const before = { isHelpful: vote.isHelpful, comment: vote.comment };
  await articles.recordChange(tx, article, 'feedback deleted', { before, after: {} });
  return articleFeedback.delete(tx, vote);
}
