import type { z } from 'zod';
import { DAY } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Article, Prisma } from '../../../platform/database/generated/client.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { batched } from '../../../platform/loader.ts';
import { currentSettings } from '../settings/settings.ts';
import { isTranslationBehind, translationsBehind } from './translations-behind.ts';

export const reviewReason = enumeration('ArticleReviewReason', 'Why a published article needs a review.', {
  FLAGGED: 'Staff flagged it as outdated.',
  UNHELPFUL: 'Under half of the votes since its last review found it helpful.',
  TRANSLATION_BEHIND: 'The article that it translates has changed since.',
  OVERDUE: 'Its last review is longer ago than the settings allow.',
});

export type ReviewReason = z.output<typeof reviewReason>;

/** Each reason is said twice: of one article, and as a condition on all of them. */
interface Rule {
  holdsFor(context: Context, article: Article): boolean | Promise<boolean>;
  where(context: Context): Prisma.ArticleWhereInput | Promise<Prisma.ArticleWhereInput>;
}

const reviewPeriodOf = batched(async (context) => {
  const { reviewAfterDays } = await currentSettings(context);
  return () => reviewAfterDays * DAY;
});

async function overdueBefore(context: Context): Promise<Date> {
  return new Date(context.clock.now().getTime() - (await reviewPeriodOf(context, context.organizationId)));
}

const RULES: Record<ReviewReason, Rule> = {
  FLAGGED: {
    holdsFor: (_, article) => article.outdatedNotes.length > 0,
    where: () => ({ outdatedNotes: { isEmpty: false } }),
  },
  UNHELPFUL: {
    holdsFor: (_, article) => article.unhelpfulCount > article.helpfulCount,
    where: ({ db }) => ({ unhelpfulCount: { gt: db.article.fields.helpfulCount } }),
  },
  TRANSLATION_BEHIND: {
    holdsFor: (context, article) => isTranslationBehind(context, article.id),
    where: async (context) => ({ id: { in: await translationsBehind(context) } }),
  },
  OVERDUE: {
    holdsFor: async (context, article) => article.reviewedAt < (await overdueBefore(context)),
    where: async (context) => ({ reviewedAt: { lt: await overdueBefore(context) } }),
  },
};

export async function reviewDueAt(context: Context, article: Article): Promise<Date | null> {
  if (article.status !== 'PUBLISHED') return null;
  return new Date(article.reviewedAt.getTime() + (await reviewPeriodOf(context, context.organizationId)));
}

export async function reviewReasonsOf(context: Context, article: Article): Promise<ReviewReason[]> {
  if (article.status !== 'PUBLISHED' || article.deletedAt) return [];
  const holds = await Promise.all(
    reviewReason.options.map(async (reason) => RULES[reason].holdsFor(context, article)),
  );
  return reviewReason.options.filter((_, index) => holds[index]);
}

/** Picks the articles that need a review: for one reason, or for any. */
export async function needingReview(
  context: Context,
  only?: ReviewReason,
): Promise<Prisma.ArticleWhereInput> {
  const reasons = only ? [only] : reviewReason.options;
  return {
    status: 'PUBLISHED',
    OR: await Promise.all(reasons.map(async (reason) => RULES[reason].where(context))),
  };
}
