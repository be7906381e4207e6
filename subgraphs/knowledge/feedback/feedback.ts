import type { Transaction } from '../../../platform/context.ts';
import type { ArticleFeedback } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const articleFeedback = new Entity({
  model: 'ArticleFeedback',
  table: 'knowledge.article_feedback',
  permission: 'knowledge:read',
  label: ({ isHelpful }) => (isHelpful ? 'Helpful' : 'Not helpful'),
  search: ['comment'],
  visibleTo: () => ({ article: { deletedAt: null } }),
  isAudited: false,
});

/** Adds a vote to its article's counts, or takes it off. `updated_at` stays, so no cache is dropped. */
export async function countVote(tx: Transaction, vote: ArticleFeedback, step: 1 | -1): Promise<void> {
  await tx.db.$sql(
    () => sql`
      update knowledge.articles
      set helpful_count = greatest(0, helpful_count + ${vote.isHelpful ? step : 0}),
        unhelpful_count = greatest(0, unhelpful_count + ${vote.isHelpful ? 0 : step})
      where organization_id = ${tx.organizationId}::uuid and id = ${vote.articleId}::uuid`,
  );
}
