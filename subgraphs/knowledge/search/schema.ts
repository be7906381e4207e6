import { z } from 'zod';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { id, language, text } from '../../../platform/input/fields.ts';
import { articles, articleStatus } from '../articles/article.ts';
import { builder } from '../builder.ts';
import { markedHtml, type Part } from './highlight.ts';
import {
  DEFAULT_HITS,
  DEFAULT_SIMILARITY_THRESHOLD,
  highlightedTitleOf,
  MAX_HITS,
  MAX_QUERY_CHARACTERS,
  searchArticles,
  snippetOf,
  type ArticleHit,
} from './search-articles.ts';

const TextPart = builder.objectRef<Part>('HighlightedTextPart').implement({
  description: 'A piece of text that either matches the query or does not.',
  permission: 'public',
  fields: (t) => ({ text: t.exposeString('text'), isMatch: t.exposeBoolean('isMatch') }),
});

const HighlightedText = builder.objectRef<Part[]>('HighlightedText').implement({
  description: 'Text in which the words that match a query are marked.',
  permission: 'public',
  fields: (t) => ({
    text: t.string({ resolve: (parts) => parts.map((part) => part.text).join('') }),
    html: t.string({ description: 'Escaped, with each match in `<mark>`.', resolve: markedHtml }),
    parts: t.field({ type: [TextPart], resolve: (parts) => parts }),
  }),
});

const Hit = builder.objectRef<ArticleHit>('ArticleHit').implement({
  description: 'An article that a search found.',
  permission: 'public',
  fields: (t) => ({
    article: t.field({ type: typeOf(builder, articles), resolve: (hit) => hit.article }),
    score: t.exposeFloat('score', { description: 'Higher is better. Compare it within one search only.' }),
    similarity: t.exposeFloat('similarity', {
      description: "From 0 to 1: how many of the query's words the article has. Rare ones count for more.",
    }),
    title: t.field({ type: HighlightedText, resolve: highlightedTitleOf }),
    snippet: t.field({
      type: HighlightedText,
      description: 'About 200 characters around the best matches.',
      resolve: snippetOf,
    }),
  }),
});

query(builder, 'searchArticles', {
  description: 'The articles that best answer a query, best first.',
  permission: 'public',
  type: [Hit],
  args: {
    query: text(MAX_QUERY_CHARACTERS).describe(
      'A few words or a whole question. The last word may be unfinished.',
    ),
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
    collectionId: id.optional().describe('Only the articles that are directly in this collection.'),
    isPublic: z.boolean().optional().describe('True keeps staff to what a visitor would find.'),
    semanticWeight: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe("In place of the organisation's setting. 0 searches by words alone."),
    similarityThreshold: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe(
        `How much of a misspelt word must be right: ${DEFAULT_SIMILARITY_THRESHOLD} by default, and 1 corrects nothing.`,
      ),
  },
  resolve: searchArticles,
});
