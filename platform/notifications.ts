import { userIdOf } from './access/caller.ts';
import type { Context, Transaction } from './context.ts';
import { lockName } from './database/lock.ts';
import { Entity } from './entities/entity.ts';

export const notifications = new Entity({
  model: 'Notification',
  table: 'platform.notifications',
  permission: 'directory:read',
  label: (notification) => notification.title,
  search: ['title'],
  visibleTo: ({ caller }) => ({ userId: userIdOf(caller) }),
  isAudited: false,
  isPersonal: true,
});

interface Notice {
  userId: string;
  /** The occasion: `TICKET_ASSIGNED`. */
  kind: string;
  /** What it is about, such as a ticket's subject. */
  title: string;
  entityType?: string;
  entityId?: string;
}

/** Puts a notification in a user's back office. Nobody is told of what they did themselves. */
export async function notify(tx: Transaction, notice: Notice): Promise<void> {
  if (notice.userId !== tx.caller.userId) await notifications.create(tx, notice);
}

/** The same, unless the user has yet to read one of this kind about this record. */
export async function notifyUnlessUnread(
  tx: Transaction,
  notice: Notice & { entityId: string },
): Promise<void> {
  const { userId, kind, entityId } = notice;
  await lockName(tx, `notice:${userId}:${kind}:${entityId}`);
  const unread = await tx.db.notification.count({ where: { userId, kind, entityId, readAt: null } });
  if (unread === 0) await notify(tx, notice);
}

/** The active owners and admins, who are told of what concerns nobody in particular. */
export async function managerIds({ db }: Context): Promise<string[]> {
  const managers = await db.user.findMany({
    where: { isActive: true, role: { in: ['OWNER', 'ADMIN'] } },
    select: { id: true },
  });
  return managers.map(({ id }) => id);
}
