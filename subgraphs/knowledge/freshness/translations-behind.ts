import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { batched } from '../../../platform/loader.ts';
import { articles } from '../articles/article.ts';

const versions = { table: 'knowledge.article_versions' };

/**
 * The translations whose original got a new version after they were last written or reviewed. The original
 * is the oldest of a set, so bringing a translation up to date never puts the others behind.
 */
export async function translationsBehind({ db }: Context, among?: string[]): Promise<string[]> {
  const rows = await db.$sql<{ id: string }>(
    (own) => sql`
      select translation.id
      from ${own(articles)} translation
      join lateral (
        select id, current_version from ${own(articles)} sibling
        where translation_group_id = translation.translation_group_id and deleted_at is null
        order by id limit 1
      ) original on original.id <> translation.id
      join ${own(versions)} changed on changed.article_id = original.id and changed.number = original.current_version
      join ${own(versions)} written on written.article_id = translation.id and written.number = translation.current_version
      where changed.created_at > greatest(written.created_at, translation.reviewed_at)
        and ${among ? sql`translation.id = any(${among}::uuid[])` : sql`translation.deleted_at is null`}`,
  );
  return rows.map((row) => row.id);
}

export const isTranslationBehind = batched(async (context, ids) => {
  const behind = new Set(await translationsBehind(context, ids));
  return (id) => behind.has(id);
});
