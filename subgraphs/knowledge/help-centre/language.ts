import { language } from '../../../platform/input/fields.ts';
import { languageOf } from '../locales.ts';
import { de } from './words/de.ts';
import { en, type Words } from './words/en.ts';
import { es } from './words/es.ts';
import { fr } from './words/fr.ts';
import { nl } from './words/nl.ts';

const WORDS: Record<string, Words> = { en, fr, nl, de, es };
const RIGHT_TO_LEFT_SCRIPTS = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']);
const MAX_ACCEPTED_LANGUAGES = 12;

/** The well-formed locales of an Accept-Language header, the most wanted first. */
export function acceptedLocales(header = ''): string[] {
  return header
    .split(',', MAX_ACCEPTED_LANGUAGES)
    .map((entry) => {
      const [tag, weight = '1'] = entry.split(/;\s*q=/i, 2);
      return { locale: language.safeParse(tag).data, weight: Number(weight) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ locale }) => locale ?? []);
}

/** The first of `wanted` whose language is `offered` or has interface words, as the nearest locale on offer. */
export function chooseLocale(wanted: string[], offered: string[]): string | undefined {
  const known = [...offered, ...Object.keys(WORDS)];
  return wanted
    .map((locale) =>
      offered.includes(locale) ? locale : known.find((other) => languageOf(other) === languageOf(locale)),
    )
    .find(Boolean);
}

/** The interface in the first of these locales that has one, or else in English. */
export function wordsFor(...locales: string[]): { words: Words; wordsLocale: string } {
  const wordsLocale = locales.find((locale) => languageOf(locale) in WORDS) ?? 'en';
  return { words: WORDS[languageOf(wordsLocale)] ?? en, wordsLocale };
}

export function directionOf(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/** As its own speakers write it: Français, Deutsch. */
export function nameOfLocale(locale: string): string {
  const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale;
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1);
}
