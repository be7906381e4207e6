import { openPage } from '../../../platform/entities/page.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import {
  commonConditions,
  commonFilters,
  connectionType,
  pagingArguments,
} from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { articles } from '../articles/article.ts';
import { builder, forStaff } from '../builder.ts';
import { flagArticle, flagArticlesMentioning } from './flag-outdated.ts';
import { markReviewed } from './mark-reviewed.ts';
import { needingReview, reviewDueAt, reviewReason, reviewReasonsOf } from './review-reasons.ts';
import { isTranslationBehind } from './translations-behind.ts';

const Article = typeOf(builder, articles);
const note = line(500).describe('What is out of date, for whoever reviews it.');

builder.objectFields(Article, (t) => ({
  reviewedAt: t.expose('reviewedAt', {
    type: 'DateTime',
    description: 'When staff last confirmed that it is right.',
  }),
  reviewDueAt: t.field({
    ...forStaff,
    description: 'When it needs its next review, or null unless it is published. Only staff may ask.',
    type: 'DateTime',
    resolve: (article, _, context) => reviewDueAt(context, article),
  }),
  reviewReasons: t.field({
    ...forStaff,
    description: 'Why it is in the review queue, if it is. Only staff may ask.',
    type: [enumType(builder, reviewReason)],
    resolve: (article, _, context) => reviewReasonsOf(context, article),
  }),
  outdatedNotes: t.exposeStringList('outdatedNotes', {
    ...forStaff,
    description: 'What staff flagged since its last review. Only staff may ask.',
  }),
  isTranslationBehind: t.boolean({
    ...forStaff,
    description:
      'Whether the oldest article among its translations changed after this one was last written or reviewed. Only staff may ask.',
    resolve: (article, _, context) => isTranslationBehind(context, article.id),
  }),
}));

query(builder, 'articleReviewQueue', {
  description: 'The published articles that need a review, most viewed first.',
  permission: 'knowledge:read',
  type: connectionType(builder, articles),
  args: {
    filter: input('ArticleReviewQueueFilter', 'Which part of the review queue to list.', {
      ...commonFilters,
      ownerId: id.optional(),
      reason: reviewReason.optional(),
    }).optional(),
    ...pagingArguments,
  },
  resolve: async (context, { filter, ...page }) =>
    openPage(context, articles, {
      conditions: [
        await needingReview(context, filter?.reason),
        { ownerId: filter?.ownerId },
        ...commonConditions(filter),
      ],
      order: { column: 'viewCount', direction: 'DESC' },
      ...page,
    }),
});

mutation(builder, 'markArticleReviewed', {
  description:
    'Confirms that an article is right. Its flags and vote counts are cleared, and its feedback stays.',
  permission: 'knowledge:write',
  type: Article,
  args: { id },
  resolve: (tx, args) => markReviewed(tx, args.id),
});

mutation(builder, 'flagArticleOutdated', {
  description: 'Flags an article for review. Readers see no change.',
  permission: 'knowledge:write',
  type: Article,
  args: { id, note },
  resolve: (tx, args) => flagArticle(tx, args.id, args.note),
});

mutation(builder, 'flagArticlesOutdated', {
  description:
    'Flags every article that mentions a keyword, archived ones aside, and returns them. It is safe to repeat.',
  permission: 'knowledge:write',
  type: [Article],
  args: {
    keyword: line(200).min(2).describe('A word or phrase, matched whole. Case and accents do not matter.'),
    note,
  },
  resolve: (tx, args) => flagArticlesMentioning(tx, args.keyword, args.note),
});
