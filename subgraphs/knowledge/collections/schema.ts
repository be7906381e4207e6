import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { openPage } from '../../../platform/entities/page.ts';
import { declareArguments, type Parsed } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { connectionType, declareReads, isSet, pagingArguments } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, language, line, text } from '../../../platform/input/fields.ts';
import { articles } from '../articles/article.ts';
import { slug, soughtSlug } from '../articles/slug.ts';
import { builder } from '../builder.ts';
import { articleCountOf, childrenOf, collections, MAX_DEPTH, outlineOf } from './collection.ts';
import { deleteCollection } from './delete-collection.ts';
import { moveArticle, moveCollection } from './move.ts';
import { namesIn, translationsOf, type CollectionTranslation } from './names.ts';
import { createCollection, updateCollection } from './save-collection.ts';

const names = { name: line(200), description: blankable(text(1000)) };

const fields = {
  ...names,
  slug: blankable(slug).describe('Unique. If empty, one is made from the name.'),
  parentId: id.nullish().describe('It goes last in this collection, or at the top without one.'),
  translations: z
    .array(
      input('ArticleCollectionTranslationInput', "A collection's name in a locale.", {
        locale: language,
        ...names,
      }),
    )
    .max(50)
    .refine(
      (all) => new Set(all.map(({ locale }) => locale)).size === all.length,
      'Give each language only once.',
    )
    .optional(),
};

const position = z.int().min(0).optional().describe('Its place there, from 0. Last by default.');
const inLocale = declareArguments(builder, {
  locale: language
    .optional()
    .describe('Gives the translation for this locale or its language, if there is one.'),
});
const paging = declareArguments(builder, pagingArguments);

const articlesIn = (context: Context, collectionId: string | null, page: Parsed<typeof pagingArguments>) =>
  openPage(context, articles, {
    conditions: [{ collectionId }],
    order: { column: 'position', direction: 'ASC' },
    ...page,
  });

const Translation = builder.objectRef<CollectionTranslation>('ArticleCollectionTranslation').implement({
  description: "A collection's name in a locale.",
  permission: 'public',
  fields: (t) => ({
    locale: t.exposeString('locale'),
    name: t.exposeString('name'),
    description: t.exposeString('description', { nullable: true }),
  }),
});

const Collection = typeOf(builder, collections);

declareEntity(builder, collections, {
  description: `A group of articles, nested up to ${MAX_DEPTH} deep. Anonymous callers see those that hold an article for them.`,
  permission: 'public',
  fields: (t) => ({
    name: t.string({
      args: inLocale.args,
      resolve: (row, args) => namesIn(row, inLocale.parse(args).locale).name,
    }),
    description: t.string({
      nullable: true,
      args: inLocale.args,
      resolve: (row, args) => namesIn(row, inLocale.parse(args).locale).description,
    }),
    slug: t.exposeString('slug', { description: 'Its name in an address. It stays when the name changes.' }),
    translations: t.field({
      description: 'Its name and description in other languages.',
      type: [Translation],
      resolve: translationsOf,
    }),
    position: t.exposeInt('position', { description: 'Lower comes first, under one parent.' }),
    parent: t.field({
      description: 'Null at the top level.',
      type: Collection,
      nullable: true,
      resolve: (row, _, context) => collections.load(context, row.parentId),
    }),
    children: t.field({
      description: 'The collections directly in it, in order.',
      type: [Collection],
      resolve: (row, _, context) => childrenOf(context, row.id),
    }),
    articles: t.field({
      description: 'The articles directly in it, in order.',
      type: connectionType(builder, articles),
      args: paging.args,
      resolve: (row, args, context) => articlesIn(context, row.id, paging.parse(args)),
    }),
    articleCount: t.int({
      description: 'The articles that the caller may read, in it and in the collections below it.',
      resolve: (row, _, context) => articleCountOf(context, row.id),
    }),
  }),
});

builder.objectField(typeOf(builder, articles), 'collection', (t) =>
  t.field({
    description: 'The collection that it is directly in.',
    type: Collection,
    nullable: true,
    resolve: (article, _, context) => collections.load(context, article.collectionId),
  }),
);

declareReads(builder, collections, {
  permission: 'public',
  filter: { parentId: id, slug: soughtSlug, hasParent: z.boolean().describe('False lists the top level.') },
  where: ({ hasParent, ...equal }) => ({ AND: [equal, { parentId: isSet(hasParent) }] }),
  sort: { NAME: 'searchText', POSITION: 'position' },
  defaultSort: { field: 'POSITION', direction: 'ASC' },
});

query(builder, 'articleCollectionOutline', {
  description: 'Every collection in reading order: each is followed by those below it.',
  permission: 'public',
  type: [Collection],
  resolve: outlineOf,
});

query(builder, 'unfiledArticles', {
  description: 'The articles that are in no collection, in order.',
  permission: 'public',
  type: connectionType(builder, articles),
  args: pagingArguments,
  resolve: (context, args) => articlesIn(context, null, args),
});

mutation(builder, 'createArticleCollection', {
  description: 'Adds a collection.',
  permission: 'knowledge:write',
  type: Collection,
  args: { input: input('CreateArticleCollectionInput', 'A new collection.', fields) },
  resolve: (tx, args) => createCollection(tx, args.input),
});

mutation(builder, 'updateArticleCollection', {
  description: 'Changes a collection.',
  permission: 'knowledge:write',
  type: Collection,
  args: { id, input: updateInput('UpdateArticleCollectionInput', fields) },
  resolve: (tx, args) => updateCollection(tx, args.id, args.input),
});

mutation(builder, 'deleteArticleCollection', {
  description: 'Deletes a collection, and returns its id. Its articles and collections move up a level.',
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteCollection(tx, args.id),
});

mutation(builder, 'moveArticleCollection', {
  description: 'Puts a collection, with all that is in it, at a place in the tree.',
  permission: 'knowledge:write',
  type: Collection,
  args: { id, parentId: id.optional().describe('Without one, it goes to the top level.'), position },
  resolve: moveCollection,
});

mutation(builder, 'moveArticle', {
  description: 'Puts an article at a place in a collection.',
  permission: 'knowledge:write',
  type: typeOf(builder, articles),
  args: { id, collectionId: id.optional().describe('Without one, it goes in no collection.'), position },
  resolve: moveArticle,
});
