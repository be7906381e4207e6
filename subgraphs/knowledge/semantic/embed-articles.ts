import { MINUTE, SECOND } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Article, ArticleEmbedding } from '../../../platform/database/generated/client.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { articles, isStaff } from '../articles/article.ts';
import { sectionsOf } from '../search/sections.ts';
import { embedderOf, type Embedder } from './embedder.ts';
import { packed } from './vectors.ts';

export const articleEmbeddings = { table: 'knowledge.article_embeddings' };

/** Of a longer article, only the words of the rest are searched. */
const MAX_SECTIONS = 60;
const BATCH_SIZE = 50;
/** A job then queues its successor, so that a server can stop and other organisations get their turn. */
const TURN_MS = 2 * SECOND;

const pending = (own: OwnRows, { model, language }: Embedder): Sql => sql`
  from ${own(articles)} a
  where status = 'PUBLISHED' and deleted_at is null
    and (${language ?? null}::text is null or split_part(locale, '-', 1) = ${language ?? null})
    and not exists (
      select from ${own(articleEmbeddings)} e
      where e.article_id = a.id and e.model = ${model} and e.version = a.current_version)`;

export async function countPending(context: Context): Promise<number> {
  const embedder = embedderOf(context.services);
  if (!embedder) return 0;
  const [row] = await context.db.$sql<{ count: number }>(
    (own) =>
      sql`select count(*)::int ${pending(own, embedder)} and (${isStaff(context)} or visibility = 'PUBLIC')`,
  );
  return row?.count ?? 0;
}

type Embedded = Pick<ArticleEmbedding, 'articleId' | 'model' | 'version' | 'dimensions'> & {
  vectors: Uint8Array<ArrayBuffer>;
};

async function embed(embedder: Embedder, article: Article): Promise<Embedded> {
  const { id: articleId, title, excerpt, currentVersion: version } = article;
  const sections = sectionsOf(storedRichText(article.content)).slice(0, MAX_SECTIONS);
  const texts = [[title, excerpt], ...sections.map(({ heading, text }) => [title, heading, text])];
  const embeddings = await embedder.embedSections(
    texts.map((lines) => lines.filter(Boolean).join('. ')),
    AbortSignal.timeout(2 * MINUTE),
  );
  const dimensions = embeddings[0]?.length ?? 0;
  return { articleId, model: embedder.model, version, dimensions, vectors: packed(embeddings) };
}

export const embedArticles: Job<null> = {
  name: 'knowledge.embedArticles',
  async run(context) {
    const embedder = embedderOf(context.services);
    if (!embedder) return;
    // In a random order, so that an article which the endpoint refuses does not hold up the others.
    const batch = await context.db.$sql<{ id: string }>(
      (own) => sql`select id::text ${pending(own, embedder)} order by random() limit ${BATCH_SIZE}`,
    );
    const endsAt = performance.now() + TURN_MS;
    const done: Embedded[] = [];

    try {
      for (const { id } of batch) {
        const article = await articles.load(context, id);
        if (article) done.push(await embed(embedder, article));
        if (performance.now() > endsAt) break;
      }
    } finally {
      if (done.length > 0) await store(context, done);
    }
  },
};

/** One commit for them all, because each commit empties the caches. */
function store(context: Context, done: Embedded[]): Promise<void> {
  return context.transaction(async (tx) => {
    const ids = done.map(({ articleId }) => articleId);
    await tx.db.articleEmbedding.deleteMany({ where: { articleId: { in: ids } } });
    await tx.db.articleEmbedding.createMany({ data: done });
    await embedWhatIsPending(tx);
  });
}

export async function embedWhatIsPending(context: Context): Promise<void> {
  if ((await countPending(context)) === 0) return;
  await context.transaction((tx) => enqueue(tx, embedArticles, null, { key: 'all', queue: 'embeddings' }));
}

export const embedChangedArticle: Listener = {
  name: 'knowledge.embedChangedArticle',
  entity: 'Article',
  followsImports: true,
  actions: ['created', 'updated', 'published', 'restored'],
  run: embedWhatIsPending,
};
