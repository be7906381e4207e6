import { z } from 'zod';
import { userIdOf } from '../../../platform/access/caller.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Notification } from '../../../platform/database/generated/client.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation, subscription } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { notifications } from '../../../platform/notifications.ts';
import { builder } from '../builder.ts';

const NotificationType = declareEntity(builder, notifications, {
  description: 'Tells one user that something needs them. Nobody else sees it.',
  fields: (t) => ({
    kind: t.exposeString('kind', {
      description: 'The occasion, like `TICKET_ASSIGNED`. More will be added.',
    }),
    title: t.exposeString('title', { description: "What it is about, such as a ticket's subject." }),
    entityType: t.exposeString('entityType', {
      nullable: true,
      description: 'The type of the record that it is about.',
    }),
    entityId: t.exposeID('entityId', { nullable: true }),
    readAt: t.expose('readAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, notifications, {
  filter: { isRead: z.boolean() },
  where: ({ isRead }) => ({ readAt: isSet(isRead) }),
});

function markRead(tx: Transaction, notification: Notification): Promise<Notification> {
  return notifications.update(tx, notification, { readAt: notification.readAt ?? tx.clock.now() }, 'read');
}

mutation(builder, 'markNotificationRead', {
  description: "Marks one of the caller's notifications as read.",
  permission: 'profile:write',
  type: NotificationType,
  args: { id },
  resolve: async (tx, args) => markRead(tx, await notifications.lock(tx, args.id)),
});

mutation(builder, 'markAllNotificationsRead', {
  description: "Marks all of the caller's notifications as read, and returns how many were not.",
  permission: 'profile:write',
  type: 'Int',
  async resolve(tx) {
    const where = { userId: userIdOf(tx.caller), readAt: null };
    return (await tx.db.notification.updateMany({ where, data: { readAt: tx.clock.now() } })).count;
  },
});

subscription(builder, 'notificationReceived', {
  description: "The caller's new notifications.",
  permission: 'directory:read',
  isPersonal: true,
  type: NotificationType,
  select: ({ entity, kind, id: notificationId, links }, _, { caller }) =>
    entity === notifications.name && kind === 'CREATED' && links?.userId === caller.userId
      ? notificationId
      : undefined,
  resolve: (context, notificationId) => notifications.require(context, notificationId),
});
