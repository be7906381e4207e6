import { z } from 'zod';
import { userIdOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { escapeLike, wordConditions } from '../../../platform/entities/search-text.ts';
import type { Parsed } from '../../../platform/graphql/arguments.ts';
import { isSet } from '../../../platform/graphql/lists.ts';
import { id, instant, line } from '../../../platform/input/fields.ts';
import { origin } from '../origin.ts';

export const ticketFilter = {
  isOpen: z.boolean(),
  customerId: id,
  contactId: id.describe('Tickets that this contact is on.'),
  contractId: id,
  isInvoicing: z.boolean().describe('Created closed, only to record time.'),
  assigneeId: id,
  teamId: id,
  statusId: id,
  priorityId: id,
  categoryId: id,
  subCategoryId: id,
  origin,
  tag: line(50).toLowerCase(),
  number: line(20).toUpperCase().describe('Part of the number.'),
  email: line(254).toLowerCase().describe("Part of a contact's mail address."),
  body: line(200).describe('Words in the subject or the opening request, leaving out later messages.'),
  isMine: z.boolean().describe('Assigned to the caller.'),
  isInMyTeams: z.boolean().describe('In a team that the caller is a member of.'),
  isAssigned: z.boolean(),
  isOverdue: z.boolean().describe('Open, and past its due time.'),
  dueBefore: instant.describe('`dueAt` is before this instant.'),
  serviceLevelId: id,
  isClosureRequested: z.boolean().describe('A closure is pending.'),
  hasUnreadReplies: z.boolean(),
  isBillable: z.boolean(),
  isBilled: z.boolean(),
  openedSince: instant.describe('At or after this instant.'),
  openedBefore: instant.describe('Before this instant.'),
};

export type TicketFilter = Partial<Parsed<typeof ticketFilter>>;

const containing = (part: string) => ({ contains: escapeLike(part) });

export function ticketsWhere(filter: TicketFilter, { caller, clock }: Context): Where<'Ticket'> {
  const {
    contactId,
    tag,
    number,
    email,
    body,
    isMine,
    isInMyTeams,
    isAssigned,
    isOverdue,
    dueBefore,
    isClosureRequested,
    openedSince,
    openedBefore,
    ...equal
  } = filter;
  const conditions: Where<'Ticket'>[] = [
    equal,
    {
      assigneeId: isSet(isAssigned),
      closureRequestedAt: isSet(isClosureRequested),
      dueAt: { lt: dueBefore },
      openedAt: { gte: openedSince, lt: openedBefore },
    },
    ...wordConditions(body ?? ''),
  ];
  const either = (wanted: boolean, condition: Where<'Ticket'>) =>
    conditions.push(wanted ? condition : { NOT: condition });

  if (contactId) conditions.push({ contacts: { some: { contactId } } });
  if (tag) conditions.push({ tags: { has: tag } });
  if (number) conditions.push({ number: containing(number) });
  if (email) conditions.push({ contacts: { some: { contact: { email: containing(email) } } } });
  // The test for null keeps the condition true or false, so that its negation includes the unassigned.
  if (isMine !== undefined)
    either(isMine, { AND: [{ assigneeId: { not: null } }, { assigneeId: userIdOf(caller) }] });
  if (isInMyTeams !== undefined)
    either(isInMyTeams, { team: { members: { some: { userId: userIdOf(caller) } } } });
  if (isOverdue !== undefined) either(isOverdue, { dueAt: { lt: clock.now() } });
  return { AND: conditions };
}
