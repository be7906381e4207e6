import type { ArticleStatus } from '../../../platform/database/generated/client.ts';
import { PUBLIC } from '../articles/article.ts';
import type { Facts } from './word-index.ts';

/** Which articles one search looks at. */
export interface Scope {
  isPublic: boolean;
  statuses: ArticleStatus[];
  language?: string;
  collectionId?: string;
}

export function isInScope({ isPublic, statuses, language, collectionId }: Scope, article: Facts): boolean {
  return (
    (!isPublic || (article.status === PUBLIC.status && article.visibility === PUBLIC.visibility)) &&
    statuses.includes(article.status) &&
    (!language || article.language === language) &&
    (!collectionId || article.collectionId === collectionId)
  );
}
