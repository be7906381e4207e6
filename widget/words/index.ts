import { de } from './de.ts';
import { en, type Words } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { nl } from './nl.ts';

const WORDS: Record<string, Words | undefined> = { en, fr, nl, de, es };

/** The interface in the language of `locale`, or else in English. */
export function wordsFor(locale: string): { words: Words; locale: string } {
  const words = WORDS[new Intl.Locale(locale).language];
  return words ? { words, locale } : { words: en, locale: 'en' };
}
