import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { defaultLocale } from '../locales.ts';
import { dictionaryFor, stemsOf } from '../search/stemming.ts';
import { wordsOf } from '../search/words.ts';
import { activityIn, normalized, type Scope } from './scope.ts';
import { groupIntoTopics, type Topic, type Wording } from './topics.ts';

/** Grouping compares each wording with each topic, so it takes only the commonest, and the start of each. */
export const MAX_WORDINGS = 500;
const MAX_WORDS = 30;

export async function unansweredTopics(context: Context, scope: Scope, limit: number): Promise<Topic[]> {
  const rows = await context.db.$sql<Omit<Wording, 'stems'>>(
    (own) => sql`
      with ${activityIn(own, scope)}
      select mode() within group (order by query) as text, max(created_at) as "lastAskedAt",
        count(*) filter (where is_search)::int as "emptySearches",
        count(*) filter (where not is_search)::int as "unsureAnswers"
      from (
        select words, query, created_at, true as is_search from searches where is_empty
        union all
        select ${normalized(sql`question`)}, question, created_at, false from answers where kind = 'UNSURE') asked
      group by words
      order by count(*) desc, max(created_at) desc, words
      limit ${MAX_WORDINGS}`,
  );

  const spellingsIn = (text: string) => wordsOf(text).slice(0, MAX_WORDS);
  const spellings = [...new Set(rows.flatMap(({ text }) => spellingsIn(text)))];
  const stems = await stemsOf(context, dictionaryFor(await defaultLocale(context)), spellings);
  const stemOf = new Map(spellings.map((spelling, index) => [spelling, stems[index]?.at(-1)]));

  return groupIntoTopics(
    rows.map((row) => ({ ...row, stems: spellingsIn(row.text).flatMap((word) => stemOf.get(word) ?? []) })),
  ).slice(0, limit);
}
