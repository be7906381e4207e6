import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { PUBLIC } from '../articles/article.ts';
import { cachedForVisitors } from '../cache.ts';
import { defaultLocale } from '../locales.ts';
import { groupBy, IN_ORDER } from './hierarchy.ts';
import { namesIn, nearestTo } from './names.ts';

export type TreeArticle = Pick<Article, 'id' | 'slug' | 'title' | 'excerpt' | 'locale' | 'isFeatured'>;

export interface TreeCollection {
  id: string;
  slug: string;
  name: string;
  description: string | null;
  /** Its own articles, and those of every collection below it. */
  articleCount: number;
  articles: TreeArticle[];
  children: TreeCollection[];
}

export interface PublicTree {
  collections: TreeCollection[];
  /** The articles that are in no collection. */
  articles: TreeArticle[];
}

/** Of each set of translations, the nearest to `locale`, then to the organisation's, then the first. */
async function articlesFor(
  visitor: Context,
  locale: string,
): Promise<(TreeArticle & Pick<Article, 'collectionId'>)[]> {
  const fallback = await defaultLocale(visitor);
  const all = await visitor.db.article.findMany({
    where: PUBLIC,
    orderBy: IN_ORDER,
    select: {
      id: true,
      slug: true,
      title: true,
      excerpt: true,
      locale: true,
      isFeatured: true,
      collectionId: true,
      translationGroupId: true,
    },
  });
  const groups = [...groupBy(all, (article) => article.translationGroupId).values()];
  const chosen = new Set(
    groups.map((group) =>
      group.length === 1 ? group[0] : (nearestTo(group, locale) ?? nearestTo(group, fallback) ?? group[0]),
    ),
  );
  return all.filter((article) => chosen.has(article));
}

async function loadTree(visitor: Context, locale: string): Promise<PublicTree> {
  const filed = groupBy(await articlesFor(visitor, locale), (article) => article.collectionId);
  const collections = await visitor.db.articleCollection.findMany({ orderBy: IN_ORDER });
  const childrenOf = groupBy(collections, (collection) => collection.parentId);

  const articlesIn = (collectionId: string | null): TreeArticle[] =>
    (filed.get(collectionId) ?? []).map(({ id, slug, title, excerpt, locale, isFeatured }) => ({
      id,
      slug,
      title,
      excerpt,
      locale,
      isFeatured,
    }));

  const collectionsIn = (parentId: string | null): TreeCollection[] =>
    (childrenOf.get(parentId) ?? []).flatMap((collection) => {
      const { id, slug } = collection;
      const articles = articlesIn(id);
      const children = collectionsIn(id);
      const articleCount = children.reduce((sum, child) => sum + child.articleCount, articles.length);
      return articleCount === 0
        ? []
        : { id, slug, ...namesIn(collection, locale), articleCount, articles, children };
    });

  return { collections: collectionsIn(null), articles: articlesIn(null) };
}

/** What a visitor who reads `locale` can browse, in order. It is shared between requests, so do not change it. */
export function publicTreeOf(context: Context, locale: string): Promise<PublicTree> {
  return cachedForVisitors(context, `tree ${locale}`, (visitor) => loadTree(visitor, locale));
}

/** The collections from the top down to the one that is wanted. It is empty if there is none. */
export function trailTo(
  collections: TreeCollection[],
  isWanted: (collection: TreeCollection) => boolean,
): TreeCollection[] {
  for (const collection of collections) {
    if (isWanted(collection)) return [collection];
    const below = trailTo(collection.children, isWanted);
    if (below.length > 0) return [collection, ...below];
  }
  return [];
}

/** In the order of the tree. */
export function everyArticleIn({ collections, articles }: PublicTree): TreeArticle[] {
  const filedIn = (each: TreeCollection): TreeArticle[] => [
    ...each.articles,
    ...each.children.flatMap(filedIn),
  ];
  return [...collections.flatMap(filedIn), ...articles];
}
