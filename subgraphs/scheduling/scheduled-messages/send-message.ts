import { fromNow, SECOND } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { ScheduledMessage } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { ApiError, type ErrorCode } from '../../../platform/errors.ts';
import { asUser, callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { UNTIL_IT_SUCCEEDS } from '../due-time.ts';
import { fail, reviewTicket } from './follow-ticket.ts';
import { messageInputOf, scheduledMessages } from './scheduled-message.ts';

const POST = graphql(`
  mutation PostScheduledMessage($input: CreateMessageInput!) {
    createMessage(input: $input) {
      id
    }
  }
`);

/** Answers that trying again would not change. */
const REFUSALS: ErrorCode[] = ['BAD_REQUEST', 'FORBIDDEN', 'NOT_FOUND', 'CONFLICT'];

export function queueMessage(tx: Transaction, id: string, runAt: Date): Promise<void> {
  return enqueue(tx, sendDueMessage, { id }, { key: id, runAt });
}

/** Takes the locked row, and its author as the caller. The message and `SENT` commit together. */
export async function post(
  tx: Transaction,
  scheduled: ScheduledMessage,
  ticketId: string,
): Promise<ScheduledMessage> {
  const input = messageInputOf(scheduled, ticketId);
  const { id: messageId } = (await callSubgraph(tx, 'support', POST, { input })).createMessage;
  const sent = { status: 'SENT', sentAt: tx.clock.now(), error: null, ticketId, messageId } as const;
  return scheduledMessages.update(tx, scheduled, sent, 'sent');
}

async function send(tx: Transaction, due: ScheduledMessage): Promise<void> {
  const { scheduled, ticket } = await reviewTicket(tx, due);
  if (!ticket || scheduled.status !== 'SCHEDULED') return;

  try {
    await withSavepoint(tx, async () => post(await asUser(tx, scheduled.authorId), scheduled, ticket.id));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const { code, retryAfterSeconds = 1 } = error.extensions;
    if (code === 'TOO_MANY_REQUESTS')
      await queueMessage(tx, scheduled.id, fromNow(tx.clock, retryAfterSeconds * SECOND));
    else if (REFUSALS.includes(code)) await fail(tx, scheduled, ticket, error.message);
    else throw error;
  }
}

export const sendDueMessage: Job<{ id: string }> = {
  name: 'scheduling.sendDueMessage',
  maxAttempts: UNTIL_IT_SUCCEEDS,
  run: (context, { id }) =>
    context.transaction(async (tx) => {
      const scheduled = await scheduledMessages.lockIfPresent(tx, id);
      if (scheduled?.status !== 'SCHEDULED') return;
      await (scheduled.sendAt > tx.clock.now()
        ? queueMessage(tx, id, scheduled.sendAt)
        : send(tx, scheduled));
    }),
};
