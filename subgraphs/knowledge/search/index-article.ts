import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { dictionaryFor, stemOf } from './stemming.ts';
import type { ArticleWords } from './words.ts';

export const articleWords = { table: 'knowledge.article_words' };

/** Runs in the transaction that changes the article, so search is never behind. */
export async function indexArticle(
  tx: Transaction,
  article: Article,
  { counts }: ArticleWords,
): Promise<void> {
  const rows = [...counts].map(([word, count]) => ({ word, ...count }));

  await tx.db.articleWord.deleteMany({ where: { articleId: article.id } });
  await tx.db.$sql(
    () => sql`
      insert into knowledge.article_words (organization_id, article_id, word, stem, title_count, body_count)
      select ${tx.organizationId}::uuid, ${article.id}::uuid, word, stem, title, body
      from json_to_recordset(${JSON.stringify(rows)}::json) as counted (word text, title int, body int),
        lateral (select ${stemOf(sql`${dictionaryFor(article.locale)}`, sql`word`)} as stem) stemmed
      where stem is not null or title > 0`,
  );
}
