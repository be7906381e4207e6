import type { Transaction } from '../../../platform/context.ts';
import type { ArticleCollection } from '../../../platform/database/generated/client.ts';
import { conflict, invalidField, limitExceeded } from '../../../platform/errors.ts';
import { firstFreeSlug, slugFrom } from '../articles/slug.ts';
import { collections, lockTree, MAX_COLLECTIONS, MAX_DEPTH } from './collection.ts';
import { heightOf, pathOf, type Node } from './hierarchy.ts';
import type { CollectionTranslation } from './names.ts';

export interface CollectionValues {
  name: string;
  /** Null asks for one that is made from the name. */
  slug?: string | null;
  description?: string | null;
  parentId?: string | null;
  translations?: CollectionTranslation[];
}

async function claimSlug(tx: Transaction, { slug, name }: CollectionValues, id?: string): Promise<string> {
  const others = await tx.db.articleCollection.findMany({
    where: { id: { not: id } },
    select: { slug: true },
  });
  const free = firstFreeSlug(slug ?? slugFrom(name), new Set(others.map((other) => other.slug)));
  if (slug && free !== slug) throw conflict('Another collection already has this slug.', 'slug');
  return free;
}

/** `id` is the collection that is to go under `parentId`, unless that is a new one. */
export async function checkParent(
  tx: Transaction,
  tree: Node[],
  parentId: string | null,
  id?: string,
): Promise<void> {
  await collections.requireIfGiven(tx, parentId, 'parentId');
  const above = pathOf(tree, parentId);
  if (id && above.includes(id))
    throw invalidField('parentId', 'A collection cannot go inside itself, or inside one that it holds.');
  if (above.length + (id ? heightOf(tree, id) : 1) > MAX_DEPTH)
    throw invalidField('parentId', `Collections can be nested at most ${MAX_DEPTH} levels deep.`);
}

export async function lastPositionUnder({ db }: Transaction, parentId: string | null): Promise<number> {
  const { _max } = await db.articleCollection.aggregate({ where: { parentId }, _max: { position: true } });
  return (_max.position ?? -1) + 1;
}

export async function createCollection(
  tx: Transaction,
  values: CollectionValues,
): Promise<ArticleCollection> {
  const { parentId = null } = values;
  const tree = await lockTree(tx);
  if (tree.length >= MAX_COLLECTIONS)
    throw limitExceeded('article collections', `An organisation may have ${MAX_COLLECTIONS} collections.`);
  await checkParent(tx, tree, parentId);

  return collections.create(tx, {
    ...values,
    slug: await claimSlug(tx, values),
    position: await lastPositionUnder(tx, parentId),
  });
}

export async function updateCollection(
  tx: Transaction,
  id: string,
  changes: Partial<CollectionValues>,
): Promise<ArticleCollection> {
  const tree = await lockTree(tx);
  const before = await collections.lock(tx, id);
  const { name = before.name, slug, parentId = before.parentId } = changes;
  const isMoved = parentId !== before.parentId;
  if (isMoved) await checkParent(tx, tree, parentId, id);

  return collections.update(tx, before, {
    ...changes,
    slug: slug === undefined ? undefined : await claimSlug(tx, { name, slug }, id),
    position: isMoved ? await lastPositionUnder(tx, parentId) : undefined,
  });
}
