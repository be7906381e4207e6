import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { writeAuditEntry } from '../../../platform/entities/audit.ts';
import { conflict } from '../../../platform/errors.ts';
import { articles, deletedArticles } from './article.ts';
import { freeSlug } from './claim-slug.ts';
import { chooseGroup } from './translations.ts';

/** Moves an article to the bin. To the audit log and to subscribers, it is a deletion like any other. */
export async function deleteArticle(tx: Transaction, id: string): Promise<string> {
  const article = await articles.lock(tx, id);
  await tx.db.article.update({ where: { id }, data: { deletedAt: tx.clock.now() } });
  await writeAuditEntry(tx, {
    entityType: articles.name,
    entityId: id,
    entityLabel: article.title,
    action: 'deleted',
    before: article,
    after: {},
    secrets: [],
  });
  await articles.announce(tx, article, 'deleted', 'DELETED');
  return id;
}

async function lockInBin(tx: Transaction, id: string): Promise<Article> {
  if (await tx.db.article.count({ where: articles.visible(tx, { id }) }))
    throw conflict('This article is not in the bin.');
  return deletedArticles.lock(tx, id);
}

/** What another article has taken meanwhile stays with it: this one gets a numbered slug, or its own group. */
export async function restoreArticle(tx: Transaction, id: string): Promise<Article> {
  const article = await lockInBin(tx, id);
  const slug = await freeSlug(tx, article.slug, article.locale, id);
  const translationGroupId = await chooseGroup(tx, { slug, locale: article.locale }, article);
  return articles.update(tx, article, { deletedAt: null, slug, translationGroupId }, 'restored');
}

export async function purgeArticle(tx: Transaction, id: string): Promise<string> {
  return deletedArticles.delete(tx, await lockInBin(tx, id), 'purged');
}
