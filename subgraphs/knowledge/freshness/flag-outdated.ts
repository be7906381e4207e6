import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { wordConditions } from '../../../platform/entities/search-text.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import { articles } from '../articles/article.ts';
import { lockTree } from '../collections/collection.ts';
import { mentionOf } from './mentions.ts';

const MAX_NOTES = 20;
const MAX_FLAGGED = 200;

/** Readers see nothing of a flag, so `updatedAt` stays. A note that it already has changes nothing. */
async function addNote(tx: Transaction, before: Article, note: string): Promise<Article> {
  if (before.outdatedNotes.includes(note)) return before;
  if (before.outdatedNotes.length >= MAX_NOTES)
    throw limitExceeded(
      'outdated notes',
      `“${before.title}” already has ${MAX_NOTES} notes. Review it first.`,
    );

  const after = await tx.db.article.update({
    where: { id: before.id },
    data: { outdatedNotes: [...before.outdatedNotes, note], updatedAt: before.updatedAt },
  });
  await articles.recordChange(tx, after, 'flagged', { before, after });
  return after;
}

export async function flagArticle(tx: Transaction, id: string, note: string): Promise<Article> {
  return addNote(tx, await articles.lock(tx, id), note);
}

export async function flagArticlesMentioning(
  tx: Transaction,
  keyword: string,
  note: string,
): Promise<Article[]> {
  // Reordering also locks many articles, in another order.
  await lockTree(tx);
  const candidates = await tx.db.article.findMany({
    where: articles.visible(tx, { status: { not: 'ARCHIVED' } }, ...wordConditions(keyword)),
    select: { id: true, searchText: true },
    orderBy: { id: 'asc' },
  });
  const mention = mentionOf(keyword);
  const matches = candidates.filter(({ searchText }) => mention.test(searchText));
  if (matches.length > MAX_FLAGGED) {
    throw limitExceeded(
      'articles flagged at once',
      `${matches.length} articles mention this, and at most ${MAX_FLAGGED} can be flagged at once. Give a longer phrase.`,
    );
  }

  const flagged: Article[] = [];
  for (const { id } of matches) {
    const article = await articles.lockIfPresent(tx, id);
    if (article) flagged.push(await addNote(tx, article, note));
  }
  return flagged;
}
