import type { Context, Transaction } from '../../../platform/context.ts';
import type { Contact, Message, MessageKind, Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { envelopeFor, mailboxFor } from '../mailboxes/envelope.ts';
import { sendSms, smsRecipients } from '../sms/send-sms.ts';
import { contactsOf } from '../tickets/contacts.ts';
import { composeMail } from './compose-mail.ts';
import type { NewMessage } from './inputs.ts';

/** Who is to get a message of staff. For a note that is nobody, whatever else was asked. */
export async function recipientsOf(
  context: Context,
  ticket: Ticket,
  kind: MessageKind,
  { recipientId, notifyContacts }: NewMessage,
): Promise<Contact[]> {
  if (kind === 'NOTE' || (kind === 'COMMENT' && notifyContacts === false)) return [];

  const chosen = (await contactsOf(context, ticket.id)).filter(({ id }) => id === (recipientId ?? id));
  if (recipientId && chosen.length === 0)
    throw invalidField('recipientId', 'This contact is not on the ticket.');
  if (kind === 'SMS') return smsRecipients(context, chosen, recipientId ? 'recipientId' : 'kind');
  const reachable = chosen.filter(({ email }) => email);
  if (reachable.length === 0 && (kind === 'EMAIL' || recipientId)) {
    throw invalidField(
      recipientId ? 'recipientId' : 'kind',
      'There is no contact with a mail address to send this to.',
    );
  }
  return reachable;
}

export async function sendToContacts(
  tx: Transaction,
  ticket: Ticket,
  message: Message,
  recipients: Contact[],
  cc: string[] = [],
): Promise<Message> {
  if (message.kind === 'NOTE') throw new Error('An internal note was about to be sent to a customer.');
  if (message.kind === 'SMS') return sendSms(tx, message, recipients).then(() => message);

  const mailbox = await mailboxFor(tx, ticket);
  const envelope = await envelopeFor(tx, ticket, mailbox);
  const to = recipients.flatMap(({ email }) => email ?? []);
  const subject =
    envelope.references.length > 0 ? `Re: ${ticket.subject.replace(/^(re: *)+/i, '')}` : ticket.subject;
  const mail = await sendMail(tx, {
    ...envelope,
    recipients: to,
    cc: cc.filter((address) => !to.includes(address)),
    subject: `${subject} [#${ticket.number}]`,
    isAutomatic: message.origin === 'SYSTEM',
    ...(await composeMail(
      tx,
      { ...message, content: message.translatedContent ?? message.content },
      mailbox?.signature,
    )),
  });
  return tx.db.message.update({ where: { id: message.id }, data: { outgoingMailId: mail.id } });
}
