import type { Context } from '../../../platform/context.ts';
import type { ArticleStatus } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { articles } from '../articles/article.ts';
import { articleWords } from './index-article.ts';
import { dictionaryFor, stemOf } from './stemming.ts';
import { unfinishedWordOf, wordsOf } from './words.ts';

/** BM25's customary k1 and b: how soon repeats stop counting, and how much a long text is held back. */
const SATURATION = 1.2;
const LENGTH_PENALTY = 0.75;
/** A word in the title counts as this many in the body. */
const TITLE_WEIGHT = 3;
/** A word that only starts with what was typed is a guess, and counts for less. */
const PREFIX_WEIGHT = 0.5;

/** The articles that a search looks at. A word is rare or common among these alone. */
export interface Corpus {
  statuses: ArticleStatus[];
  locales: string[];
  size: number;
  averageWordCount: number;
}

export interface Ranked {
  articleId: string;
  score: number;
}

/** Scores by BM25F every article that has any word of the query, and returns the best. */
export function rank(context: Context, corpus: Corpus, query: string, limit: number): Promise<Ranked[]> {
  const words = [...new Set(wordsOf(query))];
  const unfinished = unfinishedWordOf(query);

  return context.db.$sql<Ranked>(
    (own) => sql`
      with asked as materialized (
        select locale, word, ${stemOf(sql`dictionary`, sql`word`)} as stem
        from unnest(${corpus.locales}::text[], ${corpus.locales.map(dictionaryFor)}::text[]) l (locale, dictionary),
          unnest(${words}::text[]) word
      ),
      postings as (
        select a.locale, a.stem as term, 1::float8 as weight, w.*
        from (select distinct locale, stem from asked) a,
          lateral (
            select article_id, sum(title_count) as in_title, sum(body_count) as in_body
            from ${own(articleWords)} w where w.stem = a.stem group by article_id
          ) w
        union all
        -- A stop word is taken for the start of a word only when the query has nothing better.
        select a.locale, coalesce(a.stem, a.word), ${PREFIX_WEIGHT}::float8, w.*
        from asked a,
          lateral (
            select article_id, sum(title_count), sum(body_count)
            from ${own(articleWords)} w
            where w.word >= a.word collate "C" and w.word < (a.word || ${'\u{10FFFF}'}) collate "C"
            group by article_id
          ) w
        where a.word = ${unfinished}::text
          and (a.stem is not null or not exists (select from asked b where b.locale = a.locale and b.stem is not null))
      ),
      searched as (
        select id, locale, word_count from ${own(articles)} article
        where status = any(${corpus.statuses}::text[]::knowledge.article_status[])
      ),
      -- A full join cannot be run as a nested loop. The planner picks one for an organisation that it has
      -- no statistics on yet, and would read the postings again for every article.
      joined as materialized (
        select p.*, s.word_count from postings p full join searched s on s.id = p.article_id and s.locale = p.locale
      ),
      matches as (
        select article_id, term, weight,
          count(*) over (partition by term, weight)::float8 as article_count,
          ${TITLE_WEIGHT}::float8 * in_title + in_body / (
            1 + ${LENGTH_PENALTY}::float8 * (word_count / ${corpus.averageWordCount}::float8 - 1)
          ) as frequency
        from joined where term is not null and word_count is not null
      ),
      -- The last word can match both whole and as a prefix. The better of the two counts.
      term_scores as (
        select article_id, max(
          weight
          * ln(1 + (greatest(${corpus.size}::float8 - article_count, 0) + 0.5) / (article_count + 0.5))
          * frequency * (${SATURATION}::float8 + 1) / (frequency + ${SATURATION}::float8)
        ) as score
        from matches group by article_id, term
      )
      select article_id::text as "articleId", sum(score) as score
      from term_scores group by article_id order by 2 desc, article_id limit ${limit}`,
  );
}
