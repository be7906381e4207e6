import { userIdOf } from './access/caller.ts';
import type { Transaction } from './context.ts';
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
