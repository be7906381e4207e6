import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { defaultLocale, languageOf } from '../locales.ts';
import { articles } from './article.ts';

/**
 * Of the articles that have or had this slug, the nearest to `locale`, then to the organisation's, then the
 * oldest. One that has it comes before one that had it. If the answer's slug differs, the caller redirects.
 */
export async function findBySlug(context: Context, slug: string, locale?: string): Promise<Article | null> {
  const [live, redirects] = await Promise.all([
    context.db.article.findMany({ where: articles.visible(context, { slug }), orderBy: { id: 'asc' } }),
    context.db.articleRedirect.findMany({
      where: { slug, article: articles.visible(context) },
      include: { article: true },
      orderBy: { id: 'asc' },
    }),
  ]);
  const candidates = [...live.map((article) => ({ locale: article.locale, article })), ...redirects];
  if (candidates.length <= 1) return candidates[0]?.article ?? null;

  const nearestTo = (wanted: string) =>
    candidates.find((candidate) => candidate.locale === wanted) ??
    candidates.find((candidate) => languageOf(candidate.locale) === languageOf(wanted));
  const asked = locale === undefined ? undefined : nearestTo(locale);
  return (asked ?? nearestTo(await defaultLocale(context)) ?? candidates[0])?.article ?? null;
}
