import { openPage } from '../../../platform/entities/page.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import {
  commonConditions,
  commonFilters,
  connectionType,
  pagingArguments,
} from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { articles, deletedArticles } from './article.ts';
import { deleteArticle, purgeArticle, restoreArticle } from './bin.ts';

query(builder, 'deletedArticles', {
  description: 'A page of the articles in the bin, the last deleted first.',
  permission: 'knowledge:read',
  type: connectionType(builder, articles),
  args: {
    filter: input('DeletedArticleFilter', 'Which articles in the bin to list.', commonFilters).optional(),
    ...pagingArguments,
  },
  resolve: (context, { filter, ...paging }) =>
    openPage(context, deletedArticles, {
      conditions: commonConditions(filter),
      order: { column: 'deletedAt', direction: 'DESC' },
      ...paging,
    }),
});

mutation(builder, 'deleteArticle', {
  description: 'Moves an article to the bin, and returns its id. Its slug is free again.',
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteArticle(tx, args.id),
});

mutation(builder, 'restoreArticle', {
  description:
    'Takes an article out of the bin, with the status that it had. A slug that is now taken gets a number.',
  permission: 'knowledge:write',
  type: typeOf(builder, articles),
  args: { id },
  resolve: (tx, args) => restoreArticle(tx, args.id),
});

mutation(builder, 'purgeArticle', {
  description: 'Deletes an article in the bin for good, with its versions and feedback, and returns its id.',
  permission: 'knowledge:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => purgeArticle(tx, args.id),
});
