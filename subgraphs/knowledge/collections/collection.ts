import type { Context, Transaction } from '../../../platform/context.ts';
import type { ArticleCollection, Prisma } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { batched, loadMany } from '../../../platform/loader.ts';
import { articles, isStaff, PUBLIC } from '../articles/article.ts';
import { groupBy, IN_ORDER, totalsOf, type Node } from './hierarchy.ts';

export const MAX_DEPTH = 5;
export const MAX_COLLECTIONS = 500;

function holdingPublicArticle(levels: number): Prisma.ArticleCollectionWhereInput {
  const own = { articles: { some: PUBLIC } };
  return levels === 1 ? own : { OR: [own, { children: { some: holdingPublicArticle(levels - 1) } }] };
}

export const collections = new Entity({
  model: 'ArticleCollection',
  table: 'knowledge.collections',
  permission: 'knowledge:read',
  label: (collection) => collection.name,
  search: ['name', 'slug', 'description'],
  visibleTo: (context) => (isStaff(context) ? {} : holdingPublicArticle(MAX_DEPTH)),
});

/** Changes to the tree take turns, so that two moves cannot together make a cycle. Gives the tree as it is now. */
export async function lockTree(tx: Transaction): Promise<Node[]> {
  await lockName(tx, collections.table);
  return nodesOf(tx);
}

function nodesOf({ db }: Context): Promise<Node[]> {
  return db.articleCollection.findMany({ select: { id: true, parentId: true }, orderBy: IN_ORDER });
}

export const childrenOf = loadMany(
  (context, ids) =>
    context.db.articleCollection.findMany({
      where: collections.visible(context, { parentId: { in: ids } }),
      orderBy: IN_ORDER,
    }),
  (collection) => collection.parentId,
);

/** The articles that the caller may read, in a collection and below it. */
export const articleCountOf = batched(async (context) => {
  const counts = await context.db.article.groupBy({
    by: ['collectionId'],
    where: articles.visible(context),
    _count: true,
  });
  const own = new Map(counts.map(({ collectionId, _count }) => [collectionId, _count]));
  const totals = totalsOf(await nodesOf(context), own);
  return (id) => totals.get(id) ?? 0;
});

/** Every collection that the caller may see, each followed by those below it. */
export async function outlineOf(context: Context): Promise<ArticleCollection[]> {
  const all = await context.db.articleCollection.findMany({
    where: collections.visible(context),
    orderBy: IN_ORDER,
  });
  const byParent = groupBy(all, (collection) => collection.parentId);
  const below = (parentId: string | null): ArticleCollection[] =>
    (byParent.get(parentId) ?? []).flatMap((collection) => [collection, ...below(collection.id)]);
  return below(null);
}
