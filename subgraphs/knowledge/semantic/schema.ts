import { query } from '../../../platform/graphql/operations.ts';
import { builder } from '../builder.ts';
import { countPending } from './embed-articles.ts';

query(builder, 'pendingArticleIndexCount', {
  description: 'Published articles whose semantic index is still being built. Word search is never behind.',
  permission: 'public',
  type: 'Int',
  resolve: countPending,
});
