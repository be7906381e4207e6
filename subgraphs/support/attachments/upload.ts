import { DAY } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Attachment } from '../../../platform/database/generated/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { lockTicket } from '../tickets/ticket.ts';
import { attachments, storeAttachment } from './attachment.ts';

/** Long enough for a draft that is left over a holiday. */
const UNUSED_UPLOADS_LAST = 30 * DAY;

export const dropUnusedUpload: Job<{ id: string }> = {
  name: 'support.dropUnusedUpload',
  run: (context, { id }) =>
    context.transaction(async (tx) => {
      const attachment = await attachments.lockIfPresent(tx, id);
      if (attachment && !attachment.ticketId) await attachments.delete(tx, attachment, 'expired');
    }),
};

/** The time that an unused upload lasts counts from `neededAt`. */
export function keepUpload(tx: Transaction, id: string, neededAt: Date): Promise<void> {
  const runAt = new Date(neededAt.getTime() + UNUSED_UPLOADS_LAST);
  return enqueue(tx, dropUnusedUpload, { id }, { key: id, runAt });
}

/** Without a ticket, the upload waits for a new ticket or message to name it. */
export async function upload(
  tx: Transaction,
  file: Parameters<typeof storeAttachment>[1],
  ticketId?: string,
): Promise<Attachment> {
  if (ticketId) await lockTicket(tx, ticketId, 'ticketId');
  const attachment = await storeAttachment(tx, file, { ticketId, uploadedById: tx.caller.userId });
  if (!ticketId) await keepUpload(tx, attachment.id, tx.clock.now());
  return attachment;
}
