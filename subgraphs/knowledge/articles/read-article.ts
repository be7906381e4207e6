import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { cachedForVisitors } from '../cache.ts';
import { countView } from '../views/views.ts';
import { isStaff } from './article.ts';
import { findBySlug } from './find-by-slug.ts';

/** A visitor's reading comes from the cache, and counts as a view. */
export async function readArticle(context: Context, slug: string, locale?: string): Promise<Article | null> {
  if (isStaff(context)) return findBySlug(context, slug, locale);

  const article = await cachedForVisitors(context, `articleBySlug ${locale ?? ''} ${slug}`, (visitor) =>
    findBySlug(visitor, slug, locale),
  );
  if (article) countView(context, article.id);
  return article;
}
