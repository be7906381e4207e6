import type { Matched } from '../search/highlight.ts';
import type { Section } from '../search/sections.ts';
import { wordsOf } from '../search/words.ts';

/** The summed rarity of the question's words in a text. Each counts once, in whatever form. */
export function worthOf(text: string, matched: Matched): number {
  const found = new Set(wordsOf(text).map((word) => matched.get(word)));
  return [...found].reduce((sum, match) => sum + (match?.rarity ?? 0), 0);
}

export const textOf = ({ heading, text }: Section): string => `${heading ?? ''} ${text}`;

/** The sections with most of the question first. Ties keep the article's order. */
export function bestFirst(sections: Section[], matched: Matched): Section[] {
  return sections
    .map((section) => ({ section, worth: worthOf(textOf(section), matched) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ section }) => section);
}
