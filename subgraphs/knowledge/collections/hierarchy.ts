export interface Node {
  id: string;
  parentId: string | null;
}

/** The order of collections under one parent, and of articles in one collection. */
export const IN_ORDER = [{ position: 'asc' as const }, { id: 'asc' as const }];

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** A collection's id and those of the collections above it, nearest first. */
export function pathOf(nodes: Node[], id: string | null): string[] {
  const node = nodes.find((candidate) => candidate.id === id);
  return node ? [node.id, ...pathOf(nodes, node.parentId)] : [];
}

/** How many levels a collection takes up, its own included. */
export function heightOf(nodes: Node[], id: string): number {
  const children = nodes.filter((node) => node.parentId === id);
  return 1 + Math.max(0, ...children.map((child) => heightOf(nodes, child.id)));
}

/** Adds each collection's number to those of the collections above it. Collections left at zero are left out. */
export function totalsOf(nodes: Node[], own: ReadonlyMap<string | null, number>): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [collectionId, count] of own) {
    for (const id of pathOf(nodes, collectionId)) totals.set(id, (totals.get(id) ?? 0) + count);
  }
  return totals;
}

/** The ids of `siblings` once `id` is at `position` among them, or last. */
export function placed(siblings: { id: string }[], id: string, position = Infinity): string[] {
  const others = siblings.map((sibling) => sibling.id).filter((other) => other !== id);
  return [...others.slice(0, position), id, ...others.slice(position)];
}
