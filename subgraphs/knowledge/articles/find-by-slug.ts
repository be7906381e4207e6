import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { defaultLocale, languageOf } from '../locales.ts';
import { articles } from './article.ts';

/** Of the articles that share a slug, the nearest to `locale`, then to the organisation's, then the oldest. */
export async function findBySlug(context: Context, slug: string, locale?: string): Promise<Article | null> {
  const candidates = await context.db.article.findMany({
    where: articles.visible(context, { slug }),
    orderBy: { id: 'asc' },
  });
  if (candidates.length <= 1) return candidates[0] ?? null;

  const nearestTo = (wanted: string) =>
    candidates.find((article) => article.locale === wanted) ??
    candidates.find((article) => languageOf(article.locale) === languageOf(wanted));
  const asked = locale === undefined ? undefined : nearestTo(locale);
  return asked ?? nearestTo(await defaultLocale(context)) ?? candidates[0] ?? null;
}
