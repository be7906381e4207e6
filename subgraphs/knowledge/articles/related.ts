import { isDeepStrictEqual } from 'node:util';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { articles } from './article.ts';

const loadRelations = loadMany(
  (context, ids) =>
    context.db.articleRelation.findMany({
      where: { articleId: { in: ids }, relatedArticle: articles.visible(context) },
      include: { relatedArticle: true },
      orderBy: { position: 'asc' },
    }),
  (relation) => relation.articleId,
);

/** Those that staff chose, in their order, as far as the caller may read them. */
export async function relatedArticlesOf(context: Context, article: Pick<Article, 'id'>): Promise<Article[]> {
  return (await loadRelations(context, article.id)).map(({ relatedArticle }) => relatedArticle);
}

export async function setRelatedArticles(tx: Transaction, article: Article, ids: string[]): Promise<void> {
  if (ids.includes(article.id))
    throw invalidField('relatedArticleIds', 'An article cannot be related to itself.');
  await Promise.all(ids.map((id) => articles.require(tx, id, 'relatedArticleIds')));
  const before = (await relatedArticlesOf(tx, article)).map(({ id }) => id);
  if (isDeepStrictEqual(before, ids)) return;

  // A relation to an article in the bin stays, and shows again when that one is restored.
  await tx.db.articleRelation.deleteMany({
    where: { articleId: article.id, relatedArticleId: { in: before } },
  });
  await tx.db.articleRelation.createMany({
    data: ids.map((relatedArticleId, position) => ({ articleId: article.id, relatedArticleId, position })),
  });
  await articles.recordChange(tx, article, 'updated', {
    before: { relatedArticleIds: before },
    after: { relatedArticleIds: ids },
  });
}
