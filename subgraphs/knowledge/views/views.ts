import { systemCaller } from '../../../platform/access/caller.ts';
import { createContext, type Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { batched } from '../../../platform/loader.ts';
import type { ProcessState, Services } from '../../../platform/services.ts';
import { articles } from '../articles/article.ts';

const FLUSH_AFTER_MS = 1000;
/** Views of further articles are dropped until the next flush. */
const MAX_ARTICLES = 10_000;

/** Gathers views, so that reading an article waits for no write. A crash loses the last second's. */
class ViewBuffer {
  /** Views by organisation, then by article. */
  #views = new Map<string, Map<string, number>>();
  #size = 0;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();
  #isClosed = false;

  constructor(private readonly services: Services) {}

  add(organizationId: string, articleId: string, count: number): void {
    const counts = this.#views.get(organizationId) ?? new Map<string, number>();
    if (!counts.has(articleId)) {
      if (this.#size >= MAX_ARTICLES) return;
      this.#size++;
    }
    this.#views.set(organizationId, counts.set(articleId, (counts.get(articleId) ?? 0) + count));
    if (!this.#isClosed) this.#timer ??= setTimeout(() => void this.#flush(), FLUSH_AFTER_MS).unref();
  }

  close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    return this.#flush();
  }

  #flush(): Promise<void> {
    return (this.#writing = this.#writing.then(async () => {
      const views = this.#views;
      this.#views = new Map();
      this.#size = 0;
      this.#timer = undefined;
      for (const [organizationId, counts] of views) await this.#write(organizationId, counts);
    }));
  }

  /** Leaves `updated_at` alone, so no cache is dropped. A row that an editor holds waits for the next flush. */
  async #write(organizationId: string, counts: Map<string, number>): Promise<void> {
    const { db } = createContext(this.services, systemCaller(organizationId), 'article views');
    const ids = [...counts.keys()];
    let waiting = ids;
    try {
      const rows = await db.$sql<{ id: string }>(
        (own) => sql`
          with free as (
            select id from ${own(articles)} a where id = any(${ids}::uuid[]) for no key update skip locked
          ), counted as (
            update knowledge.articles a set view_count = least(a.view_count::bigint + seen.views, 2147483647)
            from unnest(${ids}::uuid[], ${[...counts.values()]}::int[]) seen (id, views)
            where a.id = seen.id and a.id in (select id from free)
          )
          select id from ${own(articles)} a where id = any(${ids}::uuid[]) and id not in (select id from free)`,
      );
      waiting = rows.map(({ id }) => id);
    } catch (error) {
      this.services.log.warn({ err: error }, 'Article views could not be written.');
    }
    for (const id of waiting) this.add(organizationId, id, counts.get(id) ?? 0);
  }
}

const buffer: ProcessState<ViewBuffer> = {
  open: (services) => new ViewBuffer(services),
  close: (views) => views.close(),
};

/** Returns at once. The count is written within about a second. */
export function countView(context: Context, articleId: string): void {
  context.services.stateOf(buffer).add(context.organizationId, articleId, 1);
}

/** Read apart from the article, which may come from a cache. */
export const viewCountOf = batched(async ({ db }, ids) => {
  const rows = await db.article.findMany({
    where: { id: { in: ids } },
    select: { id: true, viewCount: true },
  });
  const counts = new Map(rows.map(({ id, viewCount }) => [id, viewCount]));
  return (id) => counts.get(id) ?? 0;
});
