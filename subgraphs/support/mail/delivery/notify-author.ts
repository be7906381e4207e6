import type { Listener } from '../../../../platform/events/publish.ts';
import { notifyUnlessUnread } from '../../../../platform/notifications.ts';

/** A reply that a rule wrote has no author, so the ticket's assignee is told. */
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

      const { id: entityId, subject: title } = message.ticket;
      await notifyUnlessUnread(tx, {
        userId,
        kind: 'REPLY_UNDELIVERED',
        title,
        entityType: 'Ticket',
        entityId,
      });
    }),
};
