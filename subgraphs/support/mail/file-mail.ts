import type { Context, Transaction } from '../../../platform/context.ts';
import type { IncomingMail, Ticket } from '../../../platform/database/generated/client.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { addMessage } from '../messages/add-message.ts';
import { contactsOf, mayJoin } from '../tickets/contacts.ts';
import { MAX_SUBJECT_LENGTH } from '../tickets/inputs.ts';
import { openTicket } from '../tickets/open-ticket.ts';
import { incomingMails } from './incoming-mail.ts';

async function ticketAnsweredBy({ db }: Context, references: string[]): Promise<Ticket | undefined> {
  if (references.length === 0) return undefined;
  const named = { internetMessageId: { in: references } };
  const latest = { orderBy: { id: 'desc' }, select: { ticket: true } } as const;
  const found =
    (await db.message.findFirst({ where: { outgoingMail: named }, ...latest })) ??
    (await db.incomingMail.findFirst({ where: { ...named, ticketId: { not: null } }, ...latest }));
  return found?.ticket ?? undefined;
}

/** A known contact's mail joins the ticket that it answers, or opens one. Any other mail waits in the queue. */
export async function fileMail(
  tx: Transaction,
  mail: IncomingMail,
  references: string[],
): Promise<IncomingMail> {
  const sender =
    mail.kind === 'MESSAGE' &&
    mail.senderAddress &&
    (await tx.db.contact.findFirst({ where: { email: mail.senderAddress } }));
  if (!sender) return mail;

  const content = storedRichText(mail.body);
  const ticket = await ticketAnsweredBy(tx, references);
  const isReply =
    ticket &&
    (mayJoin(sender, ticket.customerId) ||
      (await contactsOf(tx, ticket.id)).some(({ id }) => id === sender.id));

  let place: { ticketId: string; messageId?: string };
  if (isReply) {
    const message = await addMessage(
      tx,
      { ticketId: ticket.id, content, kind: 'EMAIL', contactId: sender.id },
      'MAIL',
    );
    place = { ticketId: ticket.id, messageId: message.id };
  } else {
    const subject = [...mail.subject].slice(0, MAX_SUBJECT_LENGTH).join('') || '(no subject)';
    place = { ticketId: (await openTicket(tx, { subject, body: content, contactId: sender.id }, 'MAIL')).id };
  }
  await tx.db.attachment.updateMany({ where: { incomingMailId: mail.id }, data: place });
  return incomingMails.update(tx, mail, place, 'filed');
}
