import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { conflict } from '../../../platform/errors.ts';
import { firstFreeSlug, slugFrom } from './slug.ts';

/** Held while a slug or a place among translations is chosen. */
export function lockAddresses(tx: Transaction): Promise<void> {
  return lockName(tx, 'article slugs');
}

/** `base`, with a number if another article in the locale has it. */
export async function freeSlug(
  tx: Transaction,
  base: string,
  locale: string,
  articleId?: string,
): Promise<string> {
  await lockAddresses(tx);
  const similar = await tx.db.article.findMany({
    where: { locale, slug: { startsWith: base }, id: { not: articleId }, deletedAt: null },
    select: { slug: true },
  });
  return firstFreeSlug(base, new Set(similar.map((article) => article.slug)));
}

/** A slug that was asked for must be free. One that is made from the title gets a number if it is not. */
export async function claimSlug(
  tx: Transaction,
  { slug, title, locale }: { slug?: string | null; title: string; locale: string },
  articleId?: string,
): Promise<string> {
  const free = await freeSlug(tx, slug ?? slugFrom(title), locale, articleId);
  if (slug && free !== slug) throw conflict('Another article in this locale already has this slug.', 'slug');
  return free;
}

/** A redirect names an article, not its next slug, so there are no chains and no loops. */
export async function redirectOldSlug({ db }: Transaction, before: Article, after: Article): Promise<void> {
  if (before.slug === after.slug) return;
  const old = { slug: before.slug, locale: before.locale };

  await db.articleRedirect.deleteMany({ where: { articleId: after.id, slug: after.slug } });
  // No visitor has a link to what was never published or is for staff, so that takes no redirect from another article.
  if (before.publishedAt && before.visibility === 'PUBLIC')
    await db.articleRedirect.deleteMany({ where: old });
  await db.articleRedirect.createMany({ data: { ...old, articleId: after.id }, skipDuplicates: true });
}
