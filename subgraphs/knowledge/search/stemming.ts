import { sql, type Sql } from '../../../platform/database/scope.ts';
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

/** The stem of a word, or null for a stop word. */
export function stemOf(dictionary: Sql, word: Sql): Sql {
  return sql`(ts_lexize(${dictionary}::text::regdictionary, ${word}))[1]`;
}
