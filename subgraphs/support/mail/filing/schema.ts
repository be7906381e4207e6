import { requireCustomer } from '../../../../platform/directory.ts';
import { invalidField } from '../../../../platform/errors.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../../platform/graphql/operations.ts';
import { id } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { messages } from '../../messages/message.ts';
import { tickets } from '../../tickets/ticket.ts';
import { incomingMails } from '../incoming-mail.ts';
import { fileAsReply, fileAsTicket } from './convert.ts';
import { lockSurvivor } from './find-ticket.ts';
import { lockUnfiled } from './queue.ts';

const permission = 'support:write';

mutation(builder, 'convertMailToTicket', {
  description:
    'Opens a ticket from a mail that is not on one, with its files. An unknown sender becomes a contact of the customer.',
  permission,
  type: typeOf(builder, tickets),
  args: { id, customerId: id.optional().describe("By default the sender's customer, if they have one.") },
  async resolve(tx, args) {
    if (args.customerId) await requireCustomer(tx, args.customerId);
    return (await fileAsTicket(tx, await lockUnfiled(tx, args.id), args.customerId ?? null)).ticket;
  },
});

mutation(builder, 'convertMailToReply', {
  description:
    "Adds a mail that is not on a ticket to one, as the customer's reply. That reopens it, or cancels a pending closure.",
  permission,
  type: typeOf(builder, messages),
  args: { id, ticketId: id.optional().describe('By default the closed ticket that the mail answers.') },
  async resolve(tx, args) {
    await tickets.requireIfGiven(tx, args.ticketId, 'ticketId');
    const mail = await lockUnfiled(tx, args.id);
    const ticketId = args.ticketId ?? mail.ticketId;
    if (!ticketId) throw invalidField('ticketId', 'Name the ticket that this mail belongs on.');
    return (await fileAsReply(tx, mail, await lockSurvivor(tx, ticketId, 'ticketId'))).message;
  },
});

mutation(builder, 'deleteIncomingMail', {
  description: 'Deletes a mail that is not on a ticket, with its files, and returns its id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => incomingMails.delete(tx, await lockUnfiled(tx, args.id)),
});
