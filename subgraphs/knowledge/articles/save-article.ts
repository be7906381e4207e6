import type { Transaction } from '../../../platform/context.ts';
import type {
  Article,
  ArticleStatus,
  ArticleVisibility,
} from '../../../platform/database/generated/client.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { notFound } from '../../../platform/errors.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { fileIdsIn } from '../files/addresses.ts';
import { defaultLocale } from '../locales.ts';
import { wordCountOf } from '../search/words.ts';
import { addVersion, requireVersion } from '../versions/version.ts';
import { articles, isPublic } from './article.ts';
import { claimSlug, redirectOldSlug } from './claim-slug.ts';
import { setRelatedArticles } from './related.ts';
import { chooseGroup } from './translations.ts';

export interface ArticleValues {
  title: string;
  content: RichText;
  /** Null asks for one that is made from the title. */
  slug?: string | null;
  excerpt?: string | null;
  status?: ArticleStatus;
  visibility?: ArticleVisibility;
  locale?: string;
  keywords?: string[];
  isFeatured?: boolean;
  collectionId?: string | null;
  position?: number;
  ownerId?: string | null;
  relatedArticleIds?: string[];
  translationOfId?: string | null;
  changeSummary?: string | null;
}

export type ArticleChanges = Partial<ArticleValues> & { expectedVersion?: number | null };

async function checkReferences(
  { db }: Transaction,
  { collectionId, ownerId }: ArticleChanges,
): Promise<void> {
  if (collectionId && !(await db.articleCollection.count({ where: { id: collectionId } })))
    throw notFound('No such collection.', 'collectionId');
  if (ownerId && !(await db.user.count({ where: { id: ownerId } })))
    throw notFound('No such user.', 'ownerId');
}

async function lastPlaceIn({ db }: Transaction, collectionId: string | null): Promise<number> {
  const { _max } = await db.article.aggregate({ where: { collectionId }, _max: { position: true } });
  return (_max.position ?? -1) + 1;
}

export async function createArticle(
  tx: Transaction,
  { relatedArticleIds, translationOfId, changeSummary, ...values }: ArticleValues,
): Promise<Article> {
  await checkReferences(tx, values);
  const locale = values.locale ?? (await defaultLocale(tx));
  const slug = await claimSlug(tx, { ...values, locale });
  const now = tx.clock.now();

  const article = await articles.create(tx, {
    ...values,
    locale,
    slug,
    translationGroupId: await chooseGroup(tx, { slug, locale, translationOfId }),
    position: values.position ?? (await lastPlaceIn(tx, values.collectionId ?? null)),
    wordCount: wordCountOf(values),
    fileIds: fileIdsIn(values.content),
    authorId: tx.caller.userId,
    ownerId: values.ownerId ?? tx.caller.userId,
    publishedAt: values.status === 'PUBLISHED' ? now : null,
    reviewedAt: now,
  });
  await addVersion(tx, article, { changeSummary, wasPublic: false, createdAt: now });
  if (relatedArticleIds) await setRelatedArticles(tx, article, relatedArticleIds);
  return article;
}

export async function updateArticle(
  tx: Transaction,
  id: string,
  { relatedArticleIds, translationOfId, changeSummary, expectedVersion, ...changes }: ArticleChanges,
): Promise<Article> {
  const before = await articles.lock(tx, id);
  if (typeof expectedVersion === 'number') await requireVersion(tx, before, expectedVersion);
  await checkReferences(tx, changes);

  const wanted = { ...before, content: storedRichText(before.content), ...changes };
  const { title, excerpt, content, locale, collectionId } = wanted;
  const isRewritten = changedColumns(before, { title, excerpt, content }).length > 0;
  const isMoved = wanted.slug !== before.slug || locale !== before.locale;
  const isBeingPublished = wanted.status === 'PUBLISHED' && before.status !== 'PUBLISHED';
  const slug = isMoved ? await claimSlug(tx, wanted, id) : before.slug;
  const now = tx.clock.now();

  const after = await articles.update(
    tx,
    before,
    {
      ...(collectionId !== before.collectionId && { position: await lastPlaceIn(tx, collectionId) }),
      ...changes,
      slug,
      ...((isMoved || translationOfId !== undefined) && {
        translationGroupId: await chooseGroup(tx, { slug, locale, translationOfId }, before),
      }),
      ...(isRewritten && {
        currentVersion: before.currentVersion + 1,
        wordCount: wordCountOf(wanted),
        fileIds: fileIdsIn(content),
      }),
      ...(isBeingPublished && !before.publishedAt && { publishedAt: now, reviewedAt: now }),
    },
    isBeingPublished ? 'published' : 'updated',
  );

  const wasPublic = isPublic(before) && isPublic(after);
  if (isRewritten) await addVersion(tx, after, { changeSummary, wasPublic, createdAt: now });
  await redirectOldSlug(tx, before, after);
  if (relatedArticleIds) await setRelatedArticles(tx, after, relatedArticleIds);
  return after;
}
