import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, id, line } from '../../../platform/input/fields.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { articles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { comparableText, differences, type TextPart } from './differences.ts';
import { findVersions, restoreVersion, type Comparison } from './history.ts';
import { lastChangeOf, type LastChange } from './last-change.ts';
import { articleVersions, expectedVersion } from './version.ts';

const Article = typeOf(builder, articles);

const ArticleVersion = declareEntity(builder, articleVersions, {
  description: "An article's text as one change left it.",
  fields: (t) => ({
    articleId: t.exposeID('articleId'),
    number: t.exposeInt('number', { description: 'Creating the article makes version 1.' }),
    title: t.exposeString('title'),
    excerpt: t.exposeString('excerpt', { nullable: true }),
    content: t.field({ type: richTextType(builder), resolve: (version) => version.content }),
    changeSummary: t.exposeString('changeSummary', {
      nullable: true,
      description: 'What its author said had changed.',
    }),
    author: t.field({
      description: 'Who made the change.',
      type: foreignType(builder, 'User'),
      nullable: true,
      resolve: ({ authorId }) => referenceTo(authorId),
    }),
  }),
});

declareReads(builder, articleVersions, {
  filter: { articleId: id, number: z.int() },
  sort: { NUMBER: 'number' },
}).addTo(Article, 'versions', {
  description: 'Its history, newest first. Only staff may ask.',
  where: (article) => ({ articleId: article.id }),
  nullable: true,
});

const ArticleChange = builder.objectRef<LastChange>('ArticleChange').implement({
  description: 'What readers are told of a change to an article.',
  permission: 'public',
  fields: (t) => ({
    summary: t.exposeString('summary', {
      nullable: true,
      description: 'Null if there is none, or if it was written while visitors could not read the article.',
    }),
    changedAt: t.expose('changedAt', { type: 'DateTime' }),
  }),
});

builder.objectField(Article, 'lastChange', (t) =>
  t.field({
    description: 'The latest change of its text since it was first published.',
    type: ArticleChange,
    nullable: true,
    resolve: (article, _, context) => lastChangeOf(context, article),
  }),
);

const partKind = enumeration<TextPart['kind']>('TextPartKind', 'Which of two compared texts has a part.', {
  SAME: 'Both.',
  ADDED: 'Only the second.',
  REMOVED: 'Only the first.',
});

const Part = builder.objectRef<TextPart>('TextPart').implement({
  description: 'A stretch of plain text in a comparison.',
  permission: 'knowledge:read',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, partKind) }),
    text: t.exposeString('text'),
  }),
});

const ArticleComparison = builder.objectRef<Comparison>('ArticleComparison').implement({
  description: 'How two versions of an article differ, word by word.',
  permission: 'knowledge:read',
  fields: (t) => ({
    from: t.expose('from', { type: ArticleVersion }),
    to: t.expose('to', { type: ArticleVersion }),
    title: t.field({ type: [Part], resolve: ({ from, to }) => differences(from.title, to.title) }),
    excerpt: t.field({
      type: [Part],
      resolve: ({ from, to }) => differences(from.excerpt ?? '', to.excerpt ?? ''),
    }),
    content: t.field({
      description:
        'Pictures, videos and links are spelled out. A very large change is shown by lines, or whole.',
      type: [Part],
      resolve: ({ from, to }) =>
        differences(comparableText(storedRichText(from.content)), comparableText(storedRichText(to.content))),
    }),
  }),
});

query(builder, 'compareArticleVersions', {
  description: 'Compares two versions of an article, by their numbers.',
  permission: 'knowledge:read',
  type: ArticleComparison,
  args: {
    articleId: id,
    from: z.int().min(1).describe('The number of the version to compare from.'),
    to: z.int().min(1).optional().describe('The current one by default.'),
  },
  resolve: findVersions,
});

mutation(builder, 'restoreArticleVersion', {
  description: "Brings back a version's title, excerpt and content, as a new version.",
  permission: 'knowledge:write',
  type: Article,
  args: {
    id,
    expectedVersion,
    changeSummary: blankable(line(500)).describe('By default, it names the version that came back.'),
  },
  resolve: (tx, args) => restoreVersion(tx, args.id, args),
});
