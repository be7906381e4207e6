import { DAY } from '../../platform/clock.ts';
import type { Transaction } from '../../platform/context.ts';
import type { Article } from '../../platform/database/generated/client.ts';
import { searchTextOf } from '../../platform/entities/search-text.ts';
import { ARTICLE, fromMarkdown } from '../../platform/rich-text/parse.ts';
import { addSampleVisits } from './analytics/sample-data.ts';
import { createArticle, updateArticle } from './articles/save-article.ts';
import { createCollection } from './collections/save-collection.ts';
import { addSampleQuestions } from './evaluation/sample-data.ts';
import { ARTICLES } from './samples/articles.ts';
import { COLLECTIONS } from './samples/collections.ts';
import { SUGGESTION_RULES } from './samples/suggestion-rules.ts';
import { suggestionRules } from './suggestions/rule.ts';

const SYNONYMS = [
  ['laptop', 'notebook', 'computer'],
  ['invoice', 'bill'],
  ['two-step sign-in', 'two-factor authentication'],
];

const contentOf = (blocks: string[]) => fromMarkdown(blocks.join('\n\n'), ARTICLE);

/** Slugs are made from the titles, so that an article which is already there stands in the way of none. */
export async function addSampleData(tx: Transaction): Promise<void> {
  const ids = new Map<string | undefined, string>();
  const written = new Map<string, Article>();

  for (const { key, parent, ...values } of COLLECTIONS) {
    ids.set(key, (await createCollection(tx, { ...values, parentId: ids.get(parent) })).id);
  }

  for (const {
    key,
    collection,
    markdown,
    related = [],
    translationOf,
    addition,
    reviewedDaysAgo,
    ...values
  } of ARTICLES) {
    const article = await createArticle(tx, {
      locale: 'en',
      status: 'PUBLISHED',
      ...values,
      content: contentOf(markdown),
      collectionId: ids.get(collection),
      translationOfId: ids.get(translationOf),
      relatedArticleIds: related.flatMap((other) => ids.get(other) ?? []),
    });
    const { id } = article;
    ids.set(key, id);
    written.set(key, article);
    if (reviewedDaysAgo) {
      const reviewedAt = new Date(tx.clock.now().getTime() - reviewedDaysAgo * DAY);
      await tx.db.article.update({ where: { id }, data: { reviewedAt } });
    }
    if (!addition) continue;

    const content = contentOf([...markdown, ...addition.markdown]);
    written.set(key, await updateArticle(tx, id, { content, changeSummary: addition.changeSummary }));
  }

  for (const { articles, ...values } of SUGGESTION_RULES)
    await suggestionRules.create(tx, {
      ...values,
      articleIds: articles.flatMap((key) => ids.get(key) ?? []),
    });
  await tx.db.searchSynonym.createMany({
    data: SYNONYMS.map((terms) => ({ terms, searchText: searchTextOf([terms]) })),
  });
  await addSampleVisits(tx, written);
  await addSampleQuestions(tx);
}
