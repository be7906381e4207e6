import { z } from 'zod';
import { rateKeyOf, requirePermission } from '../../../platform/access/caller.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idList, language, line, text } from '../../../platform/input/fields.ts';
import { articleRichText } from '../../../platform/input/rich-text.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { builder } from '../builder.ts';
import { expectedVersion } from '../versions/version.ts';
import { viewCountOf } from '../views/views.ts';
import { articles, articleStatus, articleVisibility } from './article.ts';
import { readArticle } from './read-article.ts';
import { relatedArticlesOf } from './related.ts';
import { createArticle, updateArticle } from './save-article.ts';
import { slug, soughtSlug } from './slug.ts';
import { translationsOf } from './translations.ts';

export const NEW_ARTICLES: RateLimit = { name: 'new articles a minute', count: 600, perSeconds: 60 };

const fields = {
  title: line(500),
  slug: blankable(slug).describe('Unique within its locale. If empty, one is made from the title.'),
  excerpt: blankable(text(1000)),
  content: articleRichText,
  status: articleStatus.optional().describe('A new article is a draft by default.'),
  locale: language.optional().describe("Like en or fr-BE. The organisation's language by default."),
  visibility: articleVisibility.optional().describe('Public by default.'),
  keywords: z
    .array(line(100))
    .max(30)
    .transform((words) => [...new Set(words)])
    .optional()
    .describe('Other words that readers may search for.'),
  isFeatured: z.boolean().optional(),
  collectionId: id.nullish(),
  position: z
    .int()
    .min(0)
    .max(1_000_000)
    .optional()
    .describe('Its place in its collection. Last by default.'),
  ownerId: id.nullish().describe('Who keeps it up to date. Its author by default.'),
  relatedArticleIds: idList(20).optional().describe('Replaces the related articles, in this order.'),
  translationOfId: id
    .nullish()
    .describe('An article that this one translates. By default, one with the same slug in another locale.'),
  changeSummary: blankable(line(500)).describe(
    'Kept with the version that this makes. Visitors see it if they can read the article already.',
  ),
};

const Article = declareEntity(builder, articles, {
  description: 'A help article. Anonymous callers see published, public ones only.',
  permission: 'public',
  fields: (t) => ({
    title: t.exposeString('title'),
    slug: t.exposeString('slug', { description: 'Its name in an address. It stays when the title changes.' }),
    locale: t.exposeString('locale', {
      description: 'The language that it is written in, like en or fr-BE.',
    }),
    excerpt: t.exposeString('excerpt', { nullable: true, description: 'A summary, for lists.' }),
    content: t.field({ type: richTextType(builder), resolve: (article) => article.content }),
    wordCount: t.exposeInt('wordCount', { description: 'Of its title, excerpt and content together.' }),
    status: t.expose('status', { type: enumType(builder, articleStatus) }),
    visibility: t.expose('visibility', { type: enumType(builder, articleVisibility) }),
    keywords: t.exposeStringList('keywords', { description: 'Other words that readers may search for.' }),
    isFeatured: t.exposeBoolean('isFeatured', { description: 'Whether the help centre puts it first.' }),
    collectionId: t.exposeID('collectionId', { nullable: true }),
    position: t.exposeInt('position', { description: 'Its place in its collection. Lower comes first.' }),
    currentVersion: t.exposeInt('currentVersion', {
      description: 'Starts at 1, and rises with each change of title, excerpt or content.',
    }),
    viewCount: t.int({
      description: 'How often visitors have opened it. It lags by about a second.',
      resolve: (article, _, context) => viewCountOf(context, article.id),
    }),
    relatedArticles: t.field({
      description: 'What to read next, as staff chose.',
      type: [typeOf(builder, articles)],
      resolve: (article, _, context) => relatedArticlesOf(context, article),
    }),
    translations: t.field({
      description: 'The same article in other locales.',
      type: [typeOf(builder, articles)],
      resolve: (article, _, context) => translationsOf(context, article),
    }),
    owner: t.field({
      description: 'Who keeps it up to date. Only staff may ask.',
      permission: 'knowledge:read',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ ownerId }) => referenceTo(ownerId),
    }),
    deletedAt: t.expose('deletedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was moved to the bin.',
    }),
    author: t.field({
      description: 'Who created it. Only staff may ask.',
      permission: 'knowledge:read',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ authorId }) => referenceTo(authorId),
    }),
    publishedAt: t.expose('publishedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was first published.',
    }),
  }),
});

declareReads(builder, articles, {
  permission: 'public',
  filter: {
    status: articleStatus,
    locale: language,
    visibility: articleVisibility,
    isFeatured: z.boolean(),
    collectionId: id,
    ownerId: id.describe('Only staff may ask.'),
  },
  where(filter, { caller }) {
    if (filter.ownerId) requirePermission(caller, 'knowledge:read');
    return filter;
  },
  sort: { TITLE: 'searchText', UPDATED_AT: 'updatedAt', POSITION: 'position', VIEW_COUNT: 'viewCount' },
  defaultSort: { field: 'UPDATED_AT', direction: 'DESC' },
});

query(builder, 'articleBySlug', {
  description:
    "The article that has or had this slug, or null if there is none. A visitor's call counts as a view.",
  permission: 'public',
  type: Article,
  args: {
    slug: soughtSlug,
    locale: language
      .optional()
      .describe("Which to prefer where several locales share the slug. The organisation's comes next."),
  },
  resolve: (context, args) => readArticle(context, args.slug, args.locale),
});

mutation(builder, 'createArticle', {
  description: 'Adds an article. It can be searched for at once.',
  permission: 'knowledge:write',
  type: Article,
  args: { input: input('CreateArticleInput', 'A new article.', fields) },
  async resolve(tx, args) {
    await tx.services.rateLimiter.consume(NEW_ARTICLES, rateKeyOf(tx.caller));
    return createArticle(tx, args.input);
  },
});

mutation(builder, 'updateArticle', {
  description: 'Changes an article. Setting its status publishes or withdraws it.',
  permission: 'knowledge:write',
  type: Article,
  args: { id, input: updateInput('UpdateArticleInput', { ...fields, expectedVersion }) },
  resolve: (tx, args) => updateArticle(tx, args.id, args.input),
});
