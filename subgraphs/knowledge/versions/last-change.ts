import type { Context } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import { loadOne } from '../../../platform/loader.ts';

export interface LastChange {
  summary: string | null;
  changedAt: Date;
}

const loadVersion = loadOne(
  ({ db }, keys) =>
    db.articleVersion.findMany({
      where: {
        OR: keys
          .map((key) => key.split(' '))
          .map(([articleId, number]) => ({ articleId, number: Number(number) })),
      },
      select: { articleId: true, number: true, changeSummary: true, wasPublic: true, createdAt: true },
    }),
  ({ articleId, number }) => `${articleId} ${number}`,
);

/**
 * The latest change of text since the article was first published. A summary that was written while visitors
 * could not read the article was meant for colleagues, and is left out.
 */
export async function lastChangeOf(
  context: Context,
  { id, currentVersion, publishedAt }: Pick<Article, 'id' | 'currentVersion' | 'publishedAt'>,
): Promise<LastChange | null> {
  if (!publishedAt || currentVersion === 1) return null;
  const version = await loadVersion(context, `${id} ${currentVersion}`);
  if (!version || (!version.wasPublic && version.createdAt <= publishedAt)) return null;
  return { summary: version.wasPublic ? version.changeSummary : null, changedAt: version.createdAt };
}
