import type { ArticleCollection } from '../../../platform/database/generated/client.ts';
import { z } from 'zod';
import { languageOf } from '../locales.ts';

const storedTranslations = z.array(
  z.object({ locale: z.string(), name: z.string(), description: z.string().nullish() }),
);

export type CollectionTranslation = z.output<typeof storedTranslations>[number];

type Named = Pick<ArticleCollection, 'name' | 'description' | 'translations'>;

export const translationsOf = (collection: Named): CollectionTranslation[] =>
  storedTranslations.parse(collection.translations);

/** The item in this very locale, or else the first in its language. */
export function nearestTo<Item extends { locale: string }>(items: Item[], locale: string): Item | undefined {
  const exact = items.find((item) => item.locale === locale);
  if (exact) return exact;
  const language = languageOf(locale);
  return items.find((item) => languageOf(item.locale) === language);
}

/** The name and description in a locale. What is not translated stays as it was written. */
export function namesIn(collection: Named, locale?: string): Pick<Named, 'name' | 'description'> {
  const translation = locale === undefined ? undefined : nearestTo(translationsOf(collection), locale);
  return {
    name: translation?.name ?? collection.name,
    description: translation?.description ?? collection.description,
  };
}
