import { anonymousCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import type { File } from '../../../platform/database/generated/client.ts';
import { isStaff, PUBLIC } from '../articles/article.ts';

/** A file is public while a public article shows it. Otherwise it is for its organisation's staff. */
export async function findReadableFile(
  context: Context,
  id: string,
): Promise<{ file: File; isPublic: boolean } | null> {
  // A picture's address names no organisation, so its id has to.
  const upload = await context.services.database.unscoped.articleFile.findUnique({
    where: { id },
    select: { file: true },
  });
  if (!upload) return null;

  const { file } = upload;
  const visitor = actingAs(context, anonymousCaller(file.organizationId));
  const shownBy = await visitor.db.article.findFirst({
    where: { ...PUBLIC, fileIds: { has: id } },
    select: { id: true },
  });
  const isOwn = isStaff(context) && context.caller.organizationId === file.organizationId;
  return shownBy || isOwn ? { file, isPublic: shownBy !== null } : null;
}
