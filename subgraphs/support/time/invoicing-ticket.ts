import { HOUR } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { invalidField } from '../../../platform/errors.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { classify } from '../classification/classify.ts';
import { chooseContract } from '../contracts/choose-contract.ts';
import { requireContacts } from '../directory.ts';
import { originOf } from '../origin.ts';
import { assignmentOf } from '../tickets/assign-ticket.ts';
import { checkMayJoin } from '../tickets/contacts.ts';
import { newTicketNumber } from '../tickets/ticket-number.ts';
import { tickets } from '../tickets/ticket.ts';
import { dayOf, today } from '../../../platform/today.ts';
import { dayOfWork, recordTime } from './change-segment.ts';
import type { NewInvoicingTicket } from './inputs.ts';

/** Now if the day is today, and otherwise an instant that falls on it in the organisation's time zone. */
async function instantOn(context: Context, day: Date | undefined): Promise<Date> {
  if (!day || day >= (await today(context))) return context.clock.now();
  const noon = new Date(day.getTime() + 12 * HOUR);
  return (await dayOf(context, noon)) > day ? day : noon;
}

/** It is born closed, as `recorded`, so nothing that follows an opening or a closing reaches the customer. */
export async function createInvoicingTicket(tx: Transaction, given: NewInvoicingTicket): Promise<Ticket> {
  const { customerId, contactId, minutes, reference, description } = given;
  await requireCustomer(tx, customerId);
  checkMayJoin(await requireContacts(tx, contactId ? [contactId] : [], 'contactId'), customerId, 'contactId');
  const at = await instantOn(tx, await dayOfWork(tx, { workedOn: given.workedOn }));
  const contractId = await chooseContract(tx, { customerId, contractId: given.contractId, openedAt: at });
  const subject = reference ? `Time spent: ${reference}` : 'Time spent';

  const values = {
    number: await newTicketNumber(tx),
    ...{ subject, customerId, contactId, contractId },
    body: fromText(description ?? subject),
    origin: originOf(tx.caller),
    isOpen: false,
    isInvoicing: true,
    isBillable: contractId === null,
    ...{ openedById: tx.caller.userId, openedAt: at, expectedResolutionAt: at, closedAt: at },
    ...(await classify(tx, {})),
    ...(await assignmentOf(tx, tx.caller.userId)),
  };
  const ticket = await tickets.create(tx, values, 'recorded');
  if (contactId) await tx.db.ticketContact.create({ data: { ticketId: ticket.id, contactId } });

  const work = { minutes, description, workedOn: await dayOf(tx, at) };
  const segment = await recordTime(tx, ticket, work);
  if (contractId && !segment.contractId && segment.chargedMinutes > 0) {
    throw invalidField('contractId', 'This contract was not valid on the day of the work.');
  }
  return ticket;
}
