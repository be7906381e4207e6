import { can } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type {
  Article,
  ArticleStatus,
  ArticleVisibility,
} from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enumeration } from '../../../platform/input/define.ts';

export const articleStatus = enumeration<ArticleStatus>('ArticleStatus', 'How far along an article is.', {
  DRAFT: 'Being written.',
  REVIEW: 'Waiting for a colleague to read it.',
  PUBLISHED: 'Ready for its readers.',
  ARCHIVED: 'Withdrawn, but kept.',
});

export const articleVisibility = enumeration<ArticleVisibility>(
  'ArticleVisibility',
  'Who may read an article once it is published.',
  { PUBLIC: 'Anyone, without signing in.', STAFF: 'Signed-in staff only.' },
);

/** The one rule for what a visitor sees. Every read, the search included, goes by it. */
export const PUBLIC = { status: 'PUBLISHED', visibility: 'PUBLIC', deletedAt: null } as const;

export const isPublic = ({ status, visibility, deletedAt }: Article): boolean =>
  status === PUBLIC.status && visibility === PUBLIC.visibility && deletedAt === PUBLIC.deletedAt;

export const isStaff = ({ caller }: Context): boolean => can(caller, 'knowledge:read');

export const articles = new Entity({
  model: 'Article',
  table: 'knowledge.articles',
  permission: 'knowledge:read',
  label: (article) => article.title,
  search: ['title', 'slug', 'keywords', 'excerpt', 'content'],
  visibleTo: (context) => (isStaff(context) ? { deletedAt: null } : PUBLIC),
});

/** The bin: the rows that `articles` hides from everyone. */
export const deletedArticles = new Entity({
  model: 'Article',
  table: 'knowledge.articles',
  permission: 'knowledge:read',
  label: (article) => article.title,
  visibleTo: () => ({ deletedAt: { not: null } }),
});

/** In the order of `ids`, without those that are gone or that the caller may not read. */
export async function loadArticles(context: Context, ids: string[]): Promise<Article[]> {
  const found = await Promise.all(ids.map((id) => articles.load(context, id)));
  return found.filter((article) => article !== null);
}
