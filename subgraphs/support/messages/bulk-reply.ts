import type { Transaction } from '../../../platform/context.ts';
import type { Message } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { ApiError } from '../../../platform/errors.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { addMessage } from './add-message.ts';
import type { BulkReply } from './inputs.ts';
import { messages } from './message.ts';

export interface BulkReplyResult {
  ticketId: string;
  message: Message | null;
  error: ApiError | null;
}

/** A ticket that refuses the message does not keep it from the others. */
export async function bulkReply(
  tx: Transaction,
  { ticketIds, idempotencyKey, ...reply }: BulkReply,
): Promise<BulkReplyResult[]> {
  const results: BulkReplyResult[] = [];
  // Tickets are locked in the order of their ids, so that two bulk replies cannot wait for each other.
  for (const ticketId of ticketIds.toSorted()) {
    const input = { ...reply, ticketId, idempotencyKey: idempotencyKey && `${idempotencyKey} ${ticketId}` };
    try {
      const message = await withSavepoint(tx, () =>
        idempotently(tx, { operation: 'bulkReply', entity: messages, input }, () => addMessage(tx, input)),
      );
      results.push({ ticketId, message, error: null });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      results.push({ ticketId, message: null, error });
    }
  }
  return results.sort((a, b) => ticketIds.indexOf(a.ticketId) - ticketIds.indexOf(b.ticketId));
}
