import { z } from 'zod';
import { rateKeyOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { ArticleFeedback } from '../../../platform/database/generated/client.ts';
import { input, parseInput } from '../../../platform/input/define.ts';
import { blankable, id, text } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { articles } from '../articles/article.ts';
import { articleFeedback, countVote } from './feedback.ts';

export const MAX_COMMENT_CHARACTERS = 2000;

const VOTES: RateLimit = { name: 'article ratings a minute', count: 10, perSeconds: 60 };

export const feedbackFields = {
  articleId: id,
  isHelpful: z.boolean(),
  comment: blankable(text(MAX_COMMENT_CHARACTERS)),
};

export const feedbackInput = input(
  'CreateArticleFeedbackInput',
  "A reader's verdict on an article.",
  feedbackFields,
);

/** Records a vote on an article that the caller can read. It validates, so a form's values can go straight in. */
export async function submitFeedback(
  context: Context,
  given: { articleId: string; isHelpful: boolean; comment?: string | null },
): Promise<ArticleFeedback> {
  const { caller, services } = context;
  const values = parseInput(feedbackInput, given);
  await services.rateLimiter.consume(VOTES, caller.address ?? rateKeyOf(caller));

  return context.transaction(async (tx) => {
    const article = await articles.lock(tx, values.articleId, 'articleId');
    const vote = await articleFeedback.create(tx, {
      ...values,
      version: article.currentVersion,
      userId: caller.userId,
    });
    await countVote(tx, vote, 1);
    return vote;
  });
}
