import type { Transaction } from '../../../platform/context.ts';
import { Prisma, type Article, type ArticleCollection } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { articles } from '../articles/article.ts';
import { collections, lockTree } from './collection.ts';
import { IN_ORDER, placed } from './hierarchy.ts';
import { checkParent } from './save-collection.ts';

/** A new place is no edit, so `updated_at` keeps its value. Naming the column still drops the caches. */
async function renumber(tx: Transaction, { table }: { table: string }, ids: string[]): Promise<void> {
  await tx.db.$sql(
    () => sql`
      update ${Prisma.raw(table)} item set position = place.number - 1, updated_at = item.updated_at
      from unnest(${ids}::uuid[]) with ordinality as place (id, number)
      where item.organization_id = ${tx.organizationId}::uuid and item.id = place.id
        and item.position <> place.number - 1`,
  );
}

export async function moveCollection(
  tx: Transaction,
  { id, parentId = null, position }: { id: string; parentId?: string | null; position?: number },
): Promise<ArticleCollection> {
  const tree = await lockTree(tx);
  const before = await collections.lock(tx, id);
  await checkParent(tx, tree, parentId, id);

  const order = placed(
    tree.filter((node) => node.parentId === parentId),
    id,
    position,
  );
  const moved = await collections.update(tx, before, { parentId, position: order.indexOf(id) }, 'moved');
  await renumber(tx, collections, order);
  if (moved === before) await collections.announce(tx, moved, 'moved');
  return moved;
}

export async function moveArticle(
  tx: Transaction,
  { id, collectionId = null, position }: { id: string; collectionId?: string | null; position?: number },
): Promise<Article> {
  await lockTree(tx);
  const before = await articles.lock(tx, id);
  await collections.requireIfGiven(tx, collectionId, 'collectionId');
  const siblings = await tx.db.article.findMany({
    where: articles.visible(tx, { collectionId }),
    select: { id: true },
    orderBy: IN_ORDER,
  });

  const order = placed(siblings, id, position);
  const filed = await articles.update(tx, before, { collectionId }, 'moved');
  await renumber(tx, articles, order);
  const moved = { ...filed, position: order.indexOf(id) };
  if (filed === before) await articles.recordChange(tx, moved, 'moved', { before, after: moved });
  return moved;
}
