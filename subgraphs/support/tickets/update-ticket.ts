import { MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { invalidField } from '../../../platform/errors.ts';
import { reclassify } from '../classification/classify.ts';
import { chooseContract } from '../contracts/choose-contract.ts';
import { requireContacts } from '../directory.ts';
import { activeMemberIds, teams } from '../teams/team.ts';
import { followContractChange } from '../time/follow-ticket.ts';
import { assignTicket } from './assign-ticket.ts';
import { closeTicket } from './close-ticket.ts';
import { checkMayJoin, contactsOf, mayJoin, setContacts } from './contacts.ts';
import type { TicketChanges } from './inputs.ts';
import { notifyAbout, tickets } from './ticket.ts';

/** A caller's clock may run a little ahead of ours. */
const CLOCK_SLACK = 5 * MINUTE;

type Dates = Pick<Ticket, 'openedAt' | 'expectedResolutionAt' | 'closedAt'>;

export function checkDates(
  { clock }: Context,
  given: Pick<TicketChanges, 'openedAt' | 'expectedResolutionAt'>,
  current: Dates,
): void {
  const latest = current.closedAt?.getTime() ?? clock.now().getTime() + CLOCK_SLACK;
  if (given.openedAt && given.openedAt.getTime() > latest) {
    throw invalidField(
      'openedAt',
      current.closedAt ? 'This is after the ticket was closed.' : 'This is in the future.',
    );
  }
  if (given.expectedResolutionAt && given.expectedResolutionAt < (given.openedAt ?? current.openedAt)) {
    throw invalidField('expectedResolutionAt', 'This is before the ticket was opened.');
  }
}

/** Takes a locked ticket. Moving it to another customer takes the previous customer's contacts off it. */
export async function updateTicket(tx: Transaction, before: Ticket, given: TicketChanges): Promise<Ticket> {
  const { assigneeId, close, expectedResolutionAt, ...changes } = given;
  const { contractId, openedAt = before.openedAt } = changes;
  checkDates(tx, given, before);
  await teams.requireIfGiven(tx, changes.teamId, 'teamId');
  if (changes.customerId) await requireCustomer(tx, changes.customerId);
  const main = await requireContacts(tx, changes.contactId ? [changes.contactId] : [], 'contactId');
  const customerId =
    changes.customerId === undefined
      ? (before.customerId ?? main[0]?.customerId ?? null)
      : changes.customerId;
  checkMayJoin(main, customerId, 'contactId');

  let ticket = await tickets.update(tx, before, {
    ...changes,
    expectedResolutionAt: expectedResolutionAt ?? undefined,
    isResolutionFixed: expectedResolutionAt === undefined ? undefined : expectedResolutionAt !== null,
    customerId,
    contractId: await chooseContract(tx, { customerId, contractId, openedAt }, before),
    ...(await reclassify(tx, changes, before)),
  });
  await followContractChange(tx, before, ticket);
  if (ticket.isBilled) ticket = await tickets.require(tx, ticket.id);
  if (main.length > 0 || customerId !== before.customerId) {
    const staying = (await contactsOf(tx, ticket.id)).filter((contact) => mayJoin(contact, customerId));
    ticket = await setContacts(tx, ticket, [...staying, ...main]);
  }
  if (assigneeId !== undefined) ticket = await assignTicket(tx, ticket, assigneeId);
  if (close) return closeTicket(tx, ticket);

  if (ticket.teamId !== before.teamId && !ticket.assigneeId) {
    await notifyAbout(tx, ticket, 'TICKET_FOR_TEAM', await activeMemberIds(tx, ticket.teamId));
  }
  return ticket;
}
