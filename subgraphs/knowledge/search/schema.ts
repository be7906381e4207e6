import { z } from 'zod';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { language, text } from '../../../platform/input/fields.ts';
import { articles, articleStatus } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { DEFAULT_HITS, searchArticles, type ArticleHit } from './search-articles.ts';

const MAX_HITS = 50;

const Hit = builder.objectRef<ArticleHit>('ArticleHit').implement({
  description: 'An article that a search found.',
  permission: 'public',
  fields: (t) => ({
    article: t.field({ type: typeOf(builder, articles), resolve: (hit) => hit.article }),
    score: t.exposeFloat('score', { description: 'Higher is better. Compare it within one search only.' }),
  }),
});

query(builder, 'searchArticles', {
  description: 'The articles that best answer a query, best first.',
  permission: 'public',
  type: [Hit],
  args: {
    query: text(2000).describe('A few words or a whole question. The last word may be unfinished.'),
    limit: z
      .int()
      .min(1)
      .max(MAX_HITS)
      .optional()
      .describe(`${DEFAULT_HITS} by default, ${MAX_HITS} at most.`),
    locale: language.optional().describe('Only articles in this language, of any region. All by default.'),
    statuses: z
      .array(articleStatus)
      .optional()
      .describe('Published only by default, and always for anonymous callers.'),
  },
  resolve: searchArticles,
});
