import type { Transaction } from '../../../platform/context.ts';
import type { Article, ArticleStatus } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { conflict } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { defaultLocale } from '../locales.ts';
import { wordCountOf } from '../search/words.ts';
import { articles } from './article.ts';
import { firstFreeSlug, slugFrom } from './slug.ts';

export interface ArticleValues {
  title: string;
  content: RichText;
  /** Null asks for one that is made from the title. */
  slug?: string | null;
  excerpt?: string | null;
  status?: ArticleStatus;
  locale?: string;
}

/** A slug that was asked for must be free. One that is made from the title gets a number if it is not. */
async function claimSlug(
  tx: Transaction,
  { slug, title, locale }: Pick<ArticleValues, 'slug' | 'title'> & { locale: string },
  articleId?: string,
): Promise<string> {
  await lockName(tx, 'article slugs');
  const base = slug ?? slugFrom(title);
  const similar = await tx.db.article.findMany({
    where: { locale, slug: { startsWith: base }, id: { not: articleId } },
    select: { slug: true },
  });

  const free = firstFreeSlug(base, new Set(similar.map((article) => article.slug)));
  if (slug && free !== slug) throw conflict('Another article in this locale already has this slug.', 'slug');
  return free;
}

export async function createArticle(tx: Transaction, values: ArticleValues): Promise<Article> {
  const locale = values.locale ?? (await defaultLocale(tx));

  return articles.create(tx, {
    ...values,
    locale,
    slug: await claimSlug(tx, { ...values, locale }),
    wordCount: wordCountOf(values),
    authorId: tx.caller.userId,
    publishedAt: values.status === 'PUBLISHED' ? tx.clock.now() : null,
  });
}

export async function updateArticle(
  tx: Transaction,
  id: string,
  changes: Partial<ArticleValues>,
): Promise<Article> {
  const before = await articles.lock(tx, id);
  const wanted = { ...before, content: storedRichText(before.content), ...changes };
  const isMoved = wanted.slug !== before.slug || wanted.locale !== before.locale;
  const isBeingPublished = wanted.status === 'PUBLISHED' && before.status !== 'PUBLISHED';

  return articles.update(
    tx,
    before,
    {
      ...changes,
      slug: isMoved ? await claimSlug(tx, wanted, id) : undefined,
      wordCount: wordCountOf(wanted),
      publishedAt: isBeingPublished ? (before.publishedAt ?? tx.clock.now()) : undefined,
    },
    isBeingPublished ? 'published' : 'updated',
  );
}
