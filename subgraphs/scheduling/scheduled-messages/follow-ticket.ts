import type { Context, Transaction } from '../../../platform/context.ts';
import type { ScheduledMessage } from '../../../platform/database/generated/client.ts';
import { isDeactivated } from '../../../platform/directory.ts';
import type { Where } from '../../../platform/entities/model.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { managerIds, notify } from '../../../platform/notifications.ts';
import { hasCustomerWritten, lockCurrentTicket, titleOf, type Ticket } from '../tickets.ts';
import { excerptOf, scheduledMessages } from './scheduled-message.ts';

/** Tells the author. If they are deactivated, the admins are told too, so that somebody sees it. */
async function tell(
  tx: Transaction,
  scheduled: ScheduledMessage,
  ticket: Ticket | null,
  kind: string,
): Promise<void> {
  const { authorId } = scheduled;
  const adminIds = (await isDeactivated(tx, authorId)) ? await managerIds(tx) : [];
  const about = ticket
    ? { title: titleOf(ticket), entityType: 'Ticket', entityId: ticket.id }
    : { title: excerptOf(scheduled), entityType: scheduledMessages.name, entityId: scheduled.id };
  for (const userId of [authorId, ...adminIds]) await notify(tx, { userId, kind, ...about });
}

export async function fail(
  tx: Transaction,
  scheduled: ScheduledMessage,
  ticket: Ticket | null,
  error: string,
): Promise<ScheduledMessage> {
  await tell(tx, scheduled, ticket, 'SCHEDULED_MESSAGE_FAILED');
  return scheduledMessages.update(tx, scheduled, { status: 'FAILED', error }, 'failed');
}

async function cancelIfAnswered(
  tx: Transaction,
  scheduled: ScheduledMessage,
  ticket: Ticket,
): Promise<ScheduledMessage> {
  const { cancelOnReplyAfter } = scheduled;
  if (!cancelOnReplyAfter || !(await hasCustomerWritten(tx, ticket.id, cancelOnReplyAfter))) return scheduled;
  await tell(tx, scheduled, ticket, 'SCHEDULED_MESSAGE_CANCELLED');
  const cancelled = { status: 'CANCELLED', isCancelledByCustomer: true } as const;
  return scheduledMessages.update(tx, scheduled, cancelled, 'cancelled');
}

/**
 * Brings a locked row up to date with its ticket, which it locks. Sending does this too, so the listeners
 * below only make it show sooner, and it does no harm when they are late.
 */
export async function reviewTicket(
  tx: Transaction,
  before: ScheduledMessage,
): Promise<{ scheduled: ScheduledMessage; ticket: Ticket | null }> {
  const ticket = await lockCurrentTicket(tx, before.ticketId);
  const moved = await scheduledMessages.update(tx, before, {
    ticketId: ticket?.id ?? null,
    ...(!ticket && { messageId: null, parentId: null, recipientId: null }),
  });
  if (moved.status !== 'SCHEDULED') return { scheduled: moved, ticket };
  const scheduled = ticket
    ? await cancelIfAnswered(tx, moved, ticket)
    : await fail(tx, moved, null, 'The ticket was deleted.');
  return { scheduled, ticket };
}

async function reviewEach(context: Context, where: Where<'ScheduledMessage'>): Promise<void> {
  for (const { id } of await context.db.scheduledMessage.findMany({ where, select: { id: true } }))
    await context.transaction(async (tx) => reviewTicket(tx, await scheduledMessages.lock(tx, id)));
}

export const messagesFollowTicket: Listener = {
  name: 'scheduling.messagesFollowTicket',
  entity: 'Ticket',
  actions: ['merged', 'deleted'],
  run: (context, { id }) => reviewEach(context, { ticketId: id }),
};

export const cancelWhenCustomerWrites: Listener = {
  name: 'scheduling.cancelWhenCustomerWrites',
  entity: 'Message',
  actions: ['created'],
  when: ({ links }) => links?.ticketId !== undefined && links.authorId === undefined,
  run: (context, { links }) =>
    reviewEach(context, {
      ticketId: links?.ticketId,
      status: 'SCHEDULED',
      cancelOnReplyAfter: { not: null },
    }),
};
