import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, language, line, text } from '../../../platform/input/fields.ts';
import { richText } from '../../../platform/input/rich-text.ts';
import { builder } from '../builder.ts';
import { articles, articleStatus } from './article.ts';
import { findBySlug } from './find-by-slug.ts';
import { createArticle, updateArticle } from './save-article.ts';
import { slug } from './slug.ts';

const fields = {
  title: line(500),
  slug: blankable(slug).describe('Unique within its locale. If empty, one is made from the title.'),
  excerpt: blankable(text(1000)),
  content: richText,
  status: articleStatus.optional().describe('A new article is a draft by default.'),
  locale: language.optional().describe("Like en or fr-BE. The organisation's language by default."),
};

const Article = declareEntity(builder, articles, {
  description: 'A help article. Anonymous callers see published ones only.',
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
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
  }),
});

declareReads(builder, articles, {
  permission: 'public',
  filter: { status: articleStatus, locale: language },
  sort: { TITLE: 'searchText', UPDATED_AT: 'updatedAt' },
  defaultSort: { field: 'UPDATED_AT', direction: 'DESC' },
});

query(builder, 'articleBySlug', {
  description: 'The article with this slug, or null if there is none.',
  permission: 'public',
  type: Article,
  args: {
    slug: text(200).toLowerCase().normalize(),
    locale: language
      .optional()
      .describe("Which to prefer where several locales share the slug. The organisation's comes next."),
  },
  resolve: (context, args) => findBySlug(context, args.slug, args.locale),
});

mutation(builder, 'createArticle', {
  description: 'Adds an article. It can be searched for at once.',
  permission: 'knowledge:write',
  type: Article,
  args: { input: input('CreateArticleInput', 'A new article.', fields) },
  resolve: (tx, args) => createArticle(tx, args.input),
});

mutation(builder, 'updateArticle', {
  description: 'Changes an article. Setting its status publishes or withdraws it.',
  permission: 'knowledge:write',
  type: Article,
  args: { id, input: updateInput('UpdateArticleInput', fields) },
  resolve: (tx, args) => updateArticle(tx, args.id, args.input),
});

mutation(builder, 'deleteArticle', {
  description: 'Deletes an article for good, and returns its id. Archiving withdraws it and keeps it.',
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => articles.delete(tx, await articles.lock(tx, args.id)),
});
