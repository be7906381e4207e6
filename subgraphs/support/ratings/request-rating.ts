import { DAY, fromNow } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { envelopeFor, mailboxFor } from '../mailboxes/envelope.ts';
import { currentSettings } from '../settings/settings.ts';
import { contactsOf } from '../tickets/contacts.ts';
import { tickets } from '../tickets/ticket.ts';
import { LINK_DAYS, RATING_PATH, tokenFor } from './link.ts';

/** Takes a locked ticket that has just closed. Its customer is asked once, however often it closes. */
export async function requestRating(tx: Transaction, ticket: Ticket): Promise<Ticket> {
  if (ticket.ratingRequestedAt || !(await currentSettings(tx)).isRatingOn) return ticket;
  const reachable = (await contactsOf(tx, ticket.id)).filter(({ email }) => email);
  const contact = reachable.find(({ id }) => id === ticket.contactId) ?? reachable[0];
  if (!contact?.email) return ticket;

  const { secretKey, publicUrl } = tx.services.settings;
  const token = tokenFor(secretKey, {
    organizationId: tx.organizationId,
    ticketId: ticket.id,
    contactId: contact.id,
    expiresAt: fromNow(tx.clock, LINK_DAYS * DAY),
  });
  await sendMail(tx, {
    recipients: [contact.email],
    subject: `How did we do? [#${ticket.number}]`,
    text: [
      `We have closed your ticket ${ticket.number}, “${ticket.subject}”.`,
      `How satisfied are you with our help? Tell us within ${LINK_DAYS} days:`,
      `${publicUrl}${RATING_PATH}?token=${token}`,
    ].join('\n\n'),
    ...(await envelopeFor(tx, ticket, await mailboxFor(tx, ticket))),
    // Staff who could read the link in the outbox could rate their own work.
    isConfidential: true,
  });
  return tickets.update(tx, ticket, { ratingRequestedAt: tx.clock.now() }, 'ratingRequested');
}
