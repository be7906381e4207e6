import { can, userIdOf } from '../../../platform/access/caller.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { ScheduledMessage } from '../../../platform/database/generated/client.ts';
import { isDeactivated } from '../../../platform/directory.ts';
import { conflict, forbidden, invalidField } from '../../../platform/errors.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { checkDueTime } from '../due-time.ts';
import { lockCurrentTicket } from '../tickets.ts';
import type { NewScheduledMessage, ScheduledMessageChanges } from './inputs.ts';
import { messageInputOf, scheduledMessages } from './scheduled-message.ts';
import { post, queueMessage } from './send-message.ts';

const PREPARE = graphql(`
  mutation PrepareMessage($input: CreateMessageInput!, $sendAt: DateTime!) {
    prepareMessage(input: $input, sendAt: $sendAt)
  }
`);

function checkOwn({ caller }: Transaction, { authorId }: ScheduledMessage): void {
  if (authorId !== caller.userId) throw forbidden("This is someone else's scheduled message.");
}

function checkOutstanding({ status }: ScheduledMessage): void {
  if (status === 'SENT') throw conflict('This message has already been sent.');
  if (status === 'CANCELLED') throw conflict('This message was cancelled.');
}

async function currentTicketId(tx: Transaction, { ticketId }: ScheduledMessage): Promise<string> {
  const ticket = await lockCurrentTicket(tx, ticketId);
  if (!ticket) throw conflict("This message's ticket was deleted. Give it another one.", 'ticketId');
  return ticket.id;
}

/** Support refuses now what it would refuse later, while the author is there to mend it. */
async function plan(
  tx: Transaction,
  scheduled: ScheduledMessage,
  ticketId: string,
): Promise<ScheduledMessage> {
  const { id, attachmentIds, sendAt } = scheduled;
  await callSubgraph(tx, 'support', PREPARE, {
    input: messageInputOf(scheduled, ticketId),
    sendAt: sendAt.toISOString(),
  });
  const sharing = {
    id: { not: id },
    status: 'SCHEDULED',
    attachmentIds: { hasSome: attachmentIds },
  } as const;
  if (attachmentIds.length > 0 && (await tx.db.scheduledMessage.count({ where: sharing })) > 0)
    throw invalidField('attachmentIds', 'Another scheduled message has this file. Upload it again.');
  await queueMessage(tx, id, sendAt);
  return scheduled;
}

export async function scheduleMessage(
  tx: Transaction,
  { cancelOnCustomerReply, idempotencyKey: _, ...values }: NewScheduledMessage,
): Promise<ScheduledMessage> {
  checkDueTime(tx, values.sendAt, 'sendAt');
  const scheduled = await scheduledMessages.create(tx, {
    ...values,
    authorId: userIdOf(tx.caller),
    cancelOnReplyAfter: cancelOnCustomerReply ? tx.clock.now() : null,
  });
  return plan(tx, scheduled, values.ticketId);
}

/** Changing one that failed schedules it again, so it then needs a time in the future. */
export async function updateMessage(
  tx: Transaction,
  id: string,
  { cancelOnCustomerReply, ...changes }: ScheduledMessageChanges,
): Promise<ScheduledMessage> {
  const before = await scheduledMessages.lock(tx, id);
  checkOwn(tx, before);
  checkOutstanding(before);
  const { sendAt = before.sendAt, ticketId = await currentTicketId(tx, before) } = changes;
  const hasFailed = before.status === 'FAILED';
  if (hasFailed || sendAt.getTime() !== before.sendAt.getTime()) checkDueTime(tx, sendAt, 'sendAt');

  const isCancellable = cancelOnCustomerReply ?? before.cancelOnReplyAfter !== null;
  const isFreshStart = hasFailed || (changes.ticketId ?? before.ticketId) !== before.ticketId;
  const watchedFrom = (isFreshStart ? null : before.cancelOnReplyAfter) ?? tx.clock.now();
  const after = await scheduledMessages.update(
    tx,
    before,
    {
      ...changes,
      ticketId,
      status: 'SCHEDULED',
      error: null,
      cancelOnReplyAfter: isCancellable ? watchedFrom : null,
    },
    hasFailed ? 'rescheduled' : 'updated',
  );
  return plan(tx, after, ticketId);
}

/** An admin may clear away what a deactivated author left behind. */
export async function cancelMessage(tx: Transaction, id: string): Promise<ScheduledMessage> {
  const scheduled = await scheduledMessages.lock(tx, id);
  const mayClearAway = can(tx.caller, 'scheduling:manage') && (await isDeactivated(tx, scheduled.authorId));
  if (!mayClearAway) checkOwn(tx, scheduled);
  if (scheduled.status === 'CANCELLED') return scheduled;
  checkOutstanding(scheduled);
  return scheduledMessages.update(tx, scheduled, { status: 'CANCELLED', error: null }, 'cancelled');
}

/** If the timer got there first, the caller has what they asked for. */
export async function sendMessageNow(tx: Transaction, id: string): Promise<ScheduledMessage> {
  const scheduled = await scheduledMessages.lock(tx, id);
  checkOwn(tx, scheduled);
  if (scheduled.status === 'SENT') return scheduled;
  checkOutstanding(scheduled);
  return post(tx, scheduled, await currentTicketId(tx, scheduled));
}
