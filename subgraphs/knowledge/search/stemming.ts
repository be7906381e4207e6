import type { Context } from '../../../platform/context.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { sql } from '../../../platform/database/scope.ts';
import { languageOf } from '../locales.ts';

/** The languages that PostgreSQL 15 and later have a Snowball stemmer for. */
const STEMMERS: Record<string, string> = {
  ar: 'arabic',
  ca: 'catalan',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  eu: 'basque',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hi: 'hindi',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  nn: 'norwegian',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
  yi: 'yiddish',
};

/** The name of the dictionary that stems a locale's words. `simple` leaves them as they are. */
export function dictionaryFor(locale: string): string {
  const stemmer = STEMMERS[languageOf(locale)];
  return `pg_catalog.${stemmer ? `${stemmer}_stem` : 'simple'}`;
}

/**
 * The stems of each spelling, and none for a stop word. A stemmer needs accents, and people leave them out,
 * so a word has the stem of its spelling and that of its bare letters.
 */
export async function stemsOf({ db }: Context, dictionary: string, spellings: string[]): Promise<string[][]> {
  if (spellings.length === 0) return [];
  const rows = await db.$sql<{ stem: string | null; bareStem: string | null }>(
    () => sql`
      select (ts_lexize(dictionary, spelling))[1] as stem, (ts_lexize(dictionary, bare))[1] as "bareStem"
      from unnest(${spellings}::text[], ${spellings.map(fold)}::text[]) with ordinality asked (spelling, bare, place),
        (select ${dictionary}::text::regdictionary as dictionary) chosen
      order by place`,
  );
  return rows.map(({ stem, bareStem }) => (stem ? [...new Set([fold(stem), bareStem ?? fold(stem)])] : []));
}
