import type { Transaction } from '../../platform/context.ts';
import { ARTICLE, fromMarkdown } from '../../platform/rich-text/parse.ts';
import { createArticle, updateArticle } from './articles/save-article.ts';
import { createCollection } from './collections/save-collection.ts';
import { addSampleQuestions } from './evaluation/sample-data.ts';
import { ARTICLES } from './samples/articles.ts';
import { COLLECTIONS } from './samples/collections.ts';

const contentOf = (blocks: string[]) => fromMarkdown(blocks.join('\n\n'), ARTICLE);

/** Slugs are made from the titles, so that an article which is already there stands in the way of none. */
export async function addSampleData(tx: Transaction): Promise<void> {
  const ids = new Map<string | undefined, string>();

  for (const { key, parent, ...values } of COLLECTIONS) {
    ids.set(key, (await createCollection(tx, { ...values, parentId: ids.get(parent) })).id);
  }

  for (const { key, collection, markdown, related = [], translationOf, addition, ...values } of ARTICLES) {
    const { id } = await createArticle(tx, {
      locale: 'en',
      status: 'PUBLISHED',
      ...values,
      content: contentOf(markdown),
      collectionId: ids.get(collection),
      translationOfId: ids.get(translationOf),
      relatedArticleIds: related.flatMap((other) => ids.get(other) ?? []),
    });
    ids.set(key, id);
    if (!addition) continue;

    const content = contentOf([...markdown, ...addition.markdown]);
    await updateArticle(tx, id, { content, changeSummary: addition.changeSummary });
  }
  await addSampleQuestions(tx);
}
