import type { Context, Transaction } from '../../../platform/context.ts';
import type { Article, ArticleVersion } from '../../../platform/database/generated/client.ts';
import { notFound } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { articles } from '../articles/article.ts';
import { updateArticle, type ArticleChanges } from '../articles/save-article.ts';
import { articleVersions } from './version.ts';

export interface Comparison {
  from: ArticleVersion;
  to: ArticleVersion;
}

export async function findVersions(
  context: Context,
  { articleId, from, to }: { articleId: string; from: number; to?: number },
): Promise<Comparison> {
  const { currentVersion } = await articles.require(context, articleId, 'articleId');

  async function numbered(number: number, path: string): Promise<ArticleVersion> {
    const version = await context.db.articleVersion.findFirst({ where: { articleId, number } });
    if (!version) throw notFound(`This article has versions 1 to ${currentVersion}.`, path);
    return version;
  }
  return { from: await numbered(from, 'from'), to: await numbered(to ?? currentVersion, 'to') };
}

/** History is never rewritten: the old text comes back as a new version. */
export async function restoreVersion(
  tx: Transaction,
  id: string,
  { expectedVersion, changeSummary }: Pick<ArticleChanges, 'expectedVersion' | 'changeSummary'>,
): Promise<Article> {
  const { articleId, number, title, excerpt, content } = await articleVersions.require(tx, id);
  return updateArticle(tx, articleId, {
    title,
    excerpt,
    content: storedRichText(content),
    changeSummary: changeSummary ?? `Restored version ${number}`,
    expectedVersion,
  });
}
