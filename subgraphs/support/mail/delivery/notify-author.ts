import type { Listener } from '../../../../platform/events/publish.ts';
import { lockName } from '../../../../platform/database/lock.ts';
import { notify } from '../../../../platform/notifications.ts';

/** While one such notification for the ticket is unread, no second is added. */
export const notifyAuthorOfUndeliveredReply: Listener = {
  name: 'support.notifyAuthorOfUndeliveredReply',
  entity: 'OutgoingMail',
  actions: ['failed', 'undelivered'],
  run: (context, event) =>
    context.transaction(async (tx) => {
      const message = await tx.db.message.findFirst({
        where: { outgoingMailId: event.id },
        select: { authorId: true, ticket: { select: { id: true, subject: true, assigneeId: true } } },
      });
      const userId = message?.authorId ?? message?.ticket.assigneeId;
      if (!message || !userId) return;

      const notice = { userId, kind: 'REPLY_UNDELIVERED', entityType: 'Ticket', entityId: message.ticket.id };
      await lockName(tx, `undelivered:${message.ticket.id}`);
      if ((await tx.db.notification.count({ where: { ...notice, readAt: null } })) > 0) return;
      await notify(tx, { ...notice, title: message.ticket.subject });
    }),
};
