import { de } from './de.ts';
import { en, type PageWords } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { nl } from './nl.ts';

/** For a language tag, or the first of an `Accept-Language` header. English where there is no wording. */
export function pageWordsOf(tag?: string | null): PageWords {
  const wanted = tag?.toLowerCase().split(/[^a-z]/)[0];
  return [fr, de, nl, es].find(({ language }) => language === wanted) ?? en;
}
