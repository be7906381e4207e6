import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import type { TicketRating } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { blankable, text } from '../../../platform/input/fields.ts';
import { loadOne } from '../../../platform/loader.ts';
import { notifyAbout, tickets } from '../tickets/ticket.ts';
import type { RatingLink } from './link.ts';

export const SCORES = [1, 2, 3, 4, 5];
export const MAX_COMMENT_LENGTH = 2000;
const NO_SCORE = 'Choose one of the five answers.';

export const ratings = new Entity({
  model: 'TicketRating',
  table: 'support.ticket_ratings',
  permission: 'support:read',
  label: ({ score }) => `${score} of ${SCORES.length}`,
  search: ['comment'],
});

export const loadRatingOf = loadOne(
  ({ db }, ids) => db.ticketRating.findMany({ where: { ticketId: { in: ids } } }),
  (rating) => rating.ticketId,
);

export const answerForm = z.object({
  score: z
    .string(NO_SCORE)
    .regex(/^[1-5]$/, NO_SCORE)
    .transform(Number),
  comment: blankable(text(MAX_COMMENT_LENGTH)),
});

/** A ticket has one rating. A later answer replaces it. */
export async function rateTicket(
  tx: Transaction,
  link: RatingLink,
  { score, comment = null }: z.output<typeof answerForm>,
): Promise<TicketRating> {
  const ticket = await tickets.lock(tx, link.ticketId);
  const before = await loadRatingOf(tx, ticket.id);
  const contact = await tx.db.contact.findFirst({ where: { id: link.contactId } });
  const rating = before
    ? await ratings.update(tx, before, { score, comment })
    : await ratings.create(tx, { ticketId: ticket.id, contactId: contact?.id, score, comment });

  if (before?.score !== score) {
    await tickets.recordChange(tx, ticket, 'rated', {
      before: { rating: before?.score },
      after: { rating: score },
    });
  }
  if (!before) await notifyAbout(tx, ticket, 'TICKET_RATED', [ticket.assigneeId]);
  return rating;
}
