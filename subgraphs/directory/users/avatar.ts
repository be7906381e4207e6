import { fileTypeFromBuffer } from 'file-type';
import { requirePermission, userIdOf } from '../../../platform/access/caller.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { dropUnusedFiles } from '../../../platform/files/drop-files.ts';
import { storeFile } from '../../../platform/files/files.ts';
import { lockToManage } from './change-user.ts';
import { users } from './user.ts';

/** SVG is left out, because it can hold a script. */
const SERVED_AS: Record<string, string> = {
  png: 'image/png',
  apng: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
};

/** It names the file and not the user, so a new picture has a new address and browsers may keep the old. */
export const avatarPath = (fileId: string): string => `/api/avatars/${fileId}`;

export const avatarUrlOf = ({ avatarFileId }: User): string | null =>
  avatarFileId && avatarPath(avatarFileId);

async function replaceAvatar(tx: Transaction, before: User, avatarFileId: string | null): Promise<User> {
  const after = await users.update(tx, before, { avatarFileId });
  if (before.avatarFileId) await dropUnusedFiles(tx, [before.avatarFileId]);
  return after;
}

export async function setMyAvatar(context: Context, bytes: Buffer): Promise<User> {
  // A file that is cut short can make the detector throw.
  const { ext = '' } = (await fileTypeFromBuffer(bytes).catch(() => undefined)) ?? {};
  const contentType = SERVED_AS[ext];
  if (!contentType) throw invalidField('body', 'Give a PNG, JPEG, GIF or WebP picture.');

  return context.transaction(async (tx) => {
    const user = await users.lock(tx, userIdOf(tx.caller));
    const file = await storeFile(tx, { filename: `avatar.${ext}`, contentType, bytes });
    return replaceAvatar(tx, user, file.id);
  });
}

export async function removeAvatar(tx: Transaction, userId: string): Promise<User> {
  if (userId === tx.caller.userId) return replaceAvatar(tx, await users.lock(tx, userId), null);
  requirePermission(tx.caller, 'users:manage');
  return replaceAvatar(tx, await lockToManage(tx, userId), null);
}
