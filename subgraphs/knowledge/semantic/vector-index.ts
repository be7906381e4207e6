import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { articles } from '../articles/article.ts';
import { Replica } from '../search/replica.ts';
import { articleEmbeddings } from './embed-articles.ts';
import { embedderOf } from './embedder.ts';
import { unpacked, type Vectors } from './vectors.ts';

/** By article, the vectors of its current text that the current model made. */
export class VectorIndex {
  readonly byArticle = new Map<string, Vectors>();
  readonly #replica = new Replica();

  async update(system: Context): Promise<void> {
    const model = embedderOf(system.services)?.model;
    if (!model) return;

    await this.#replica.follow({
      stamps: await system.db.$sql(
        (own) => sql`
          select a.id::text, e.id::text as stamp
          from ${own(articleEmbeddings)} e join ${own(articles)} a on a.id = e.article_id
          where e.model = ${model} and e.version = a.current_version and a.deleted_at is null`,
      ),
      forget: (id) => this.byArticle.delete(id),
      read: async (ids) => {
        for (const row of await system.db.articleEmbedding.findMany({
          where: { articleId: { in: ids }, model },
        }))
          this.byArticle.set(row.articleId, unpacked(row.vectors, row.dimensions));
      },
    });
  }
}
