import type { Transaction } from '../../../platform/context.ts';
import type { Origin, Ticket } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { claimAttachments } from '../attachments/attachment.ts';
import { classify } from '../classification/classify.ts';
import { chooseContract } from '../contracts/choose-contract.ts';
import { contracts } from '../contracts/contract.ts';
import { requireContacts } from '../directory.ts';
import { originOf } from '../origin.ts';
import { defaultResolution } from '../service-levels/due-times.ts';
import { activeMemberIds, teams } from '../teams/team.ts';
import { assignmentOf } from './assign-ticket.ts';
import { closeTicket } from './close-ticket.ts';
import { checkMayJoin } from './contacts.ts';
import type { NewTicket } from './inputs.ts';
import { newTicketNumber } from './ticket-number.ts';
import { notifyAbout, tickets } from './ticket.ts';
import { checkDates } from './update-ticket.ts';

async function partiesOf(tx: Transaction, given: NewTicket) {
  if (given.customerId) await requireCustomer(tx, given.customerId);
  const main = await requireContacts(tx, given.contactId ? [given.contactId] : [], 'contactId');
  const others = await requireContacts(tx, given.contactIds ?? [], 'contactIds');
  const contract = await contracts.requireIfGiven(tx, given.contractId, 'contractId');
  const customerId =
    given.customerId ??
    [...main, ...others].find((contact) => contact.customerId)?.customerId ??
    contract?.customerId ??
    null;
  checkMayJoin(main, customerId, 'contactId');
  checkMayJoin(others, customerId, 'contactIds');
  return { customerId, contactIds: [...new Set([...main, ...others].map(({ id }) => id))] };
}

export async function openTicket(
  tx: Transaction,
  given: NewTicket,
  origin: Origin = originOf(tx.caller),
): Promise<Ticket> {
  const { subject, body, tags, teamId, isBillable, isBilled, openedAt = tx.clock.now() } = given;
  const { customerId, contactIds } = await partiesOf(tx, given);
  await teams.requireIfGiven(tx, teamId, 'teamId');
  const expectedResolutionAt = given.expectedResolutionAt ?? (await defaultResolution(tx, openedAt));
  checkDates(tx, given, { openedAt, expectedResolutionAt, closedAt: null });

  const openedById = origin === 'MAIL' || origin === 'WIDGET' ? null : tx.caller.userId;
  const isOwnWork = origin === 'BACK_OFFICE' && !teamId;
  const ticket = await tickets.create(tx, {
    number: await newTicketNumber(tx),
    ...{
      subject,
      body,
      origin,
      tags,
      isBillable,
      isBilled,
      customerId,
      teamId,
      openedById,
      openedAt,
      expectedResolutionAt,
    },
    isResolutionFixed: Boolean(given.expectedResolutionAt),
    contactId: contactIds[0],
    contractId: await chooseContract(tx, { customerId, contractId: given.contractId, openedAt }),
    mailboxId: given.mailboxId,
    awaitingReplySince: openedAt,
    ...(await classify(tx, given)),
    ...(await assignmentOf(tx, given.assigneeId ?? (isOwnWork ? openedById : null))),
  });
  await tx.db.ticketContact.createMany({
    data: contactIds.map((contactId) => ({ ticketId: ticket.id, contactId })),
  });
  await claimAttachments(tx, given.attachmentIds, { ticketId: ticket.id });
  if (given.close) return closeTicket(tx, ticket, { asksForRating: false });

  if (ticket.assigneeId) await notifyAbout(tx, ticket, 'TICKET_ASSIGNED', [ticket.assigneeId]);
  else await notifyAbout(tx, ticket, 'TICKET_FOR_TEAM', await activeMemberIds(tx, ticket.teamId));
  return ticket;
}
