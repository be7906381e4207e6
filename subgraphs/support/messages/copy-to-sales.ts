import type { Transaction } from '../../../platform/context.ts';
import type { Message, Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { currentSettings } from '../settings/settings.ts';
import { composeMail } from './compose-mail.ts';

export async function copyToSales(tx: Transaction, ticket: Ticket, message: Message): Promise<void> {
  const { salesAddresses } = await currentSettings(tx);
  if (salesAddresses.length === 0)
    throw invalidField('notifySales', 'Add a sales address to the support settings first.');

  const contact =
    message.kind === 'NOTE' && (await tx.db.contact.findFirst({ where: { email: { in: salesAddresses } } }));
  if (contact)
    throw invalidField(
      'notifySales',
      `${contact.email} is also a contact's address, so no note is sent there.`,
    );

  await sendMail(tx, {
    recipients: salesAddresses,
    subject: `Fwd: ${ticket.subject} (${ticket.number})`,
    ...(await composeMail(tx, message)),
  });
}
