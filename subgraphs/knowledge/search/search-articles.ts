import type { Context } from '../../../platform/context.ts';
import type { Article, ArticleStatus } from '../../../platform/database/generated/client.ts';
import { articles, readableStatuses } from '../articles/article.ts';
import { languageOf } from '../locales.ts';
import { rank, type Corpus } from './rank.ts';

export const DEFAULT_HITS = 10;

interface Search {
  query: string;
  limit?: number;
  locale?: string;
  statuses?: ArticleStatus[];
}

export interface ArticleHit {
  article: Article;
  score: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

async function corpusOf(
  context: Context,
  { locale, statuses: wanted = ['PUBLISHED'] }: Search,
): Promise<Corpus | null> {
  const statuses = readableStatuses(context).filter((status) => wanted.includes(status));
  const byLocale = await context.db.article.groupBy({
    by: ['locale'],
    where: { status: { in: statuses } },
    _count: true,
    _sum: { wordCount: true },
  });

  const groups = byLocale.filter((group) => !locale || languageOf(group.locale) === languageOf(locale));
  const size = sum(groups.map((group) => group._count));
  const wordCount = sum(groups.map((group) => group._sum.wordCount ?? 0));
  if (wordCount === 0) return null;
  return { statuses, locales: groups.map((group) => group.locale), size, averageWordCount: wordCount / size };
}

export async function searchArticles(context: Context, search: Search): Promise<ArticleHit[]> {
  const corpus = await corpusOf(context, search);
  if (!corpus) return [];

  const ranked = await rank(context, corpus, search.query, search.limit ?? DEFAULT_HITS);
  const hits = await Promise.all(
    ranked.map(async ({ articleId, score }) => ({ article: await articles.load(context, articleId), score })),
  );
  // An article may have been withdrawn since it was ranked.
  return hits.filter((hit): hit is ArticleHit => hit.article !== null);
}
