import type { Context } from '../../../platform/context.ts';
import { withSql } from '../../../platform/database/plain-select.ts';
import { preparedSql } from '../../../platform/database/prepared.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import type { Where } from '../../../platform/entities/model.ts';
import type { WordCondition } from '../../../platform/entities/search-text.ts';
import { messages } from '../messages/message.ts';
import { tickets } from './ticket.ts';

const SAMPLE_SIZE = 200;
/** With this many hits in the sample, walking the list fills a page sooner than the index finds every match. */
const COMMON_FROM = 3;
/** The trigram index knows nothing of a word without this. */
const TRIGRAM = /[\p{L}\p{N}]{3}/u;

/** Tests the ticket `t`. `offset 0` keeps PostgreSQL from gathering every matching message first. */
const holds = (own: OwnRows, pattern: Sql) => sql`(t.search_text like ${pattern} or exists (
  select from ${own(messages)} m where m.ticket_id = t.id and m.deleted_at is null and m.search_text like ${pattern} offset 0))`;

/** As an array, so that PostgreSQL fetches just those tickets. */
const isFoundByIndex = (own: OwnRows, pattern: Sql) => sql`t.id = any (array(
  select id from ${own(tickets)} found where search_text like ${pattern}
  union select ticket_id from ${own(messages)} found where deleted_at is null and search_text like ${pattern}))`;

/** The word to look up in the index, or undefined if walking the list is quicker. Judged by the latest tickets. */
async function rarestOf(context: Context, patterns: string[]): Promise<string | undefined> {
  const sample = await preparedSql<{ words: number[] }>(
    context,
    (own) => sql`
      select array(
        select position::int - 1 from unnest(${patterns}::text[]) with ordinality word (pattern, position)
        where ${holds(own, sql`pattern`)}) as words
      from (select id, search_text from ${own(tickets)} latest order by created_at desc limit ${SAMPLE_SIZE}) t`,
  );
  const matches = sample.filter(({ words }) => words.length === patterns.length);
  if (sample.length < SAMPLE_SIZE || matches.length >= COMMON_FROM) return undefined;

  return patterns
    .map((pattern, index) => ({ pattern, hits: sample.filter(({ words }) => words.includes(index)).length }))
    .filter(({ pattern }) => TRIGRAM.test(pattern))
    .sort((a, b) => a.hits - b.hits)[0]?.pattern;
}

/**
 * Tickets that have every word, in their own text or in a message. PostgreSQL cannot tell a common word from
 * a rare one, and the wrong plan for either reads the whole table.
 */
export async function searchTickets(words: WordCondition[], context: Context): Promise<Where<'Ticket'>> {
  const patterns = words.map(({ searchText }) => `%${searchText.contains}%`);
  const rarest = await rarestOf(context, patterns);
  const where = {
    AND: words.map((word) => ({ OR: [word, { messages: { some: { ...word, deletedAt: null } } }] })),
  };

  return withSql(where, {
    suitsCounts: rarest !== undefined,
    conditions: (own) =>
      patterns.map((pattern) => (pattern === rarest ? isFoundByIndex : holds)(own, sql`${pattern}`)),
  });
}
