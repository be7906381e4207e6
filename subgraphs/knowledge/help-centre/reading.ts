import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { notFound } from '../../../platform/errors.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import type { RichNode } from '../../../platform/rich-text/schema.ts';
import { findBySlug } from '../articles/find-by-slug.ts';
import { relatedArticlesOf } from '../articles/related.ts';
import { slug as slugField } from '../articles/slug.ts';
import { translationsOf } from '../articles/translations.ts';
import { cachedForVisitors } from '../cache.ts';
import type { TreeCollection } from '../collections/tree.ts';
import { lastChangeOf } from '../versions/last-change.ts';
import { summarized } from './pages/head.ts';
import type { Visit } from './visit.ts';

const NEIGHBOURS = 3;

/** An article in a list. */
export interface Listed {
  slug: string;
  locale: string;
  title: string;
  excerpt?: string | null;
}

/** All that an article's page shows, as plain data. Instants are RFC 3339. */
export interface Reading extends Listed, Pick<Article, 'id' | 'collectionId' | 'content' | 'keywords'> {
  description: string;
  /** The source of its first picture. */
  image?: string;
  publishedAt?: string;
  updatedAt: string;
  reviewedAt: string;
  lastChange: { changedAt: string; summary: string | null } | null;
  related: Listed[];
  translations: Listed[];
}

export const listed = ({ slug, locale, title, excerpt }: Listed): Listed => ({
  slug,
  locale,
  title,
  excerpt,
});

function firstImageIn({ type, attrs, content = [] }: RichNode): string | undefined {
  if (type === 'image' && typeof attrs?.src === 'string') return attrs.src;
  return content.map(firstImageIn).find(Boolean);
}

async function loadReading(visitor: Context, slug: string, locale: string): Promise<Reading | null> {
  const article = await findBySlug(visitor, slug, locale);
  if (!article) return null;
  const [related, translations, change] = await Promise.all([
    relatedArticlesOf(visitor, article),
    translationsOf(visitor, article),
    lastChangeOf(visitor, article),
  ]);
  const document = storedRichText(article.content);

  return {
    ...listed(article),
    id: article.id,
    collectionId: article.collectionId,
    content: article.content,
    keywords: article.keywords,
    description: summarized(article.excerpt ?? toText(document)) || article.title,
    image: firstImageIn(document),
    publishedAt: article.publishedAt?.toISOString(),
    updatedAt: article.updatedAt.toISOString(),
    reviewedAt: article.reviewedAt.toISOString(),
    lastChange: change && { changedAt: change.changedAt.toISOString(), summary: change.summary },
    related: related.map(listed),
    translations: translations.map(listed),
  };
}

/** The public article that has or had this slug. A hidden one is as missing as one that never was. */
export async function readingOf({ context, locale }: Visit, written: string): Promise<Reading> {
  const slug = slugField.safeParse(written).data;
  const reading =
    slug &&
    (await cachedForVisitors(context, `help article ${locale} ${slug}`, (visitor) =>
      loadReading(visitor, slug, locale),
    ));
  if (!reading) throw notFound('No article has this slug.');
  return reading;
}

/** Those that staff chose. Or else those that follow it in its collection, then those before it. */
export function relatedOf({ id, related }: Reading, collection?: TreeCollection): Listed[] {
  if (related.length > 0) return related;
  const all = collection?.articles ?? [];
  const place = all.findIndex((each) => each.id === id);
  return place < 0 ? [] : [...all.slice(place + 1), ...all.slice(0, place)].slice(0, NEIGHBOURS);
}
