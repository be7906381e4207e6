import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';

export const articleVersions = new Entity({
  model: 'ArticleVersion',
  table: 'knowledge.article_versions',
  permission: 'knowledge:read',
  label: ({ title, number }) => `${title}, version ${number}`,
  visibleTo: () => ({ article: { deletedAt: null } }),
});

/** Keeps the text that an article has now. The article's own audit entry and event tell of the change. */
export async function addVersion(
  tx: Transaction,
  { id, currentVersion, title, excerpt, content }: Article,
  change: { changeSummary?: string | null; wasPublic: boolean; createdAt: Date },
): Promise<void> {
  await tx.db.articleVersion.createMany({
    data: {
      articleId: id,
      number: currentVersion,
      title,
      excerpt,
      content: storedRichText(content),
      authorId: tx.caller.userId,
      ...change,
    },
  });
}

export const expectedVersion = z
  .int()
  .min(1)
  .nullish()
  .describe('The `currentVersion` that was edited. If there is a later one, the answer is CONFLICT.');

/** Refuses a change that was made to another text than the current one. */
export async function requireVersion(tx: Transaction, article: Article, expected: number): Promise<void> {
  if (article.currentVersion === expected) return;
  const latest = await tx.db.articleVersion.findFirst({
    where: { articleId: article.id, number: article.currentVersion },
    select: { author: { select: { name: true } } },
  });
  throw conflict(
    `${latest?.author?.name ?? 'Someone'} has changed this article: it is at version ${article.currentVersion}, not ${expected}. Nothing was saved.`,
    'expectedVersion',
  );
}
