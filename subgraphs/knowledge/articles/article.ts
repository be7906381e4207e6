import { can } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { ArticleStatus } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enumeration } from '../../../platform/input/define.ts';

export const articleStatus = enumeration<ArticleStatus>('ArticleStatus', 'How far along an article is.', {
  DRAFT: 'Being written.',
  REVIEW: 'Waiting for a colleague to read it.',
  PUBLISHED: 'Anyone can read it, without signing in.',
  ARCHIVED: 'Withdrawn, but kept.',
});

/** The one rule for who sees an article. Every read, the search included, goes by it. */
export function readableStatuses({ caller }: Context): ArticleStatus[] {
  return can(caller, 'knowledge:read') ? articleStatus.options : ['PUBLISHED'];
}

export const articles = new Entity({
  model: 'Article',
  table: 'knowledge.articles',
  permission: 'knowledge:read',
  label: (article) => article.title,
  search: ['title', 'slug', 'excerpt', 'content'],
  visibleTo: (context) => ({ status: { in: readableStatuses(context) } }),
});
