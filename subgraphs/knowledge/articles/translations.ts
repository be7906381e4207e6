import { v7 as uuid } from 'uuid';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { articles } from './article.ts';
import { lockAddresses } from './claim-slug.ts';

const loadGroup = loadMany(
  (context, ids) =>
    context.db.article.findMany({
      where: articles.visible(context, { translationGroupId: { in: ids } }),
      orderBy: { locale: 'asc' },
    }),
  (article) => article.translationGroupId,
);

/** The same article in other locales, as far as the caller may read them. */
export async function translationsOf(
  context: Context,
  article: Pick<Article, 'id' | 'translationGroupId'>,
): Promise<Article[]> {
  return (await loadGroup(context, article.translationGroupId)).filter(({ id }) => id !== article.id);
}

interface Wanted {
  slug: string;
  locale: string;
  /** Null asks for a group of its own. */
  translationOfId?: string | null;
}

/**
 * The group of translations that an article belongs in. Unless one is named, it keeps its translations, or
 * else joins an article with the same slug. A group has one article for each locale.
 */
export async function chooseGroup(
  tx: Transaction,
  { slug, locale, translationOfId }: Wanted,
  current?: Article,
): Promise<string> {
  if (translationOfId === null) return uuid();
  await lockAddresses(tx);
  const others = { id: { not: current?.id }, deletedAt: null };
  const localesIn = async (translationGroupId: string) =>
    (
      await tx.db.article.findMany({ where: { ...others, translationGroupId }, select: { locale: true } })
    ).map((article) => article.locale);

  if (translationOfId) {
    const { translationGroupId } = await articles.require(tx, translationOfId, 'translationOfId');
    if ((await localesIn(translationGroupId)).includes(locale))
      throw conflict('That article already exists in this locale.', 'locale');
    return translationGroupId;
  }

  const translated = current ? await localesIn(current.translationGroupId) : [];
  // One that comes back from the bin has lost its place, and leaves the group instead.
  if (translated.includes(locale) && !current?.deletedAt)
    throw conflict('One of its translations is already in this locale.', 'locale');
  if (current && translated.length > 0 && !translated.includes(locale)) return current.translationGroupId;

  const namesake = await tx.db.article.findFirst({
    where: { ...others, slug },
    select: { translationGroupId: true },
    orderBy: { id: 'asc' },
  });
  if (namesake && !(await localesIn(namesake.translationGroupId)).includes(locale))
    return namesake.translationGroupId;
  return current && translated.length === 0 ? current.translationGroupId : uuid();
}
