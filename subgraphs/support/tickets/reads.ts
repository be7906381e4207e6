import type { DomainEvent } from '../../../platform/events/publish.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { query, subscription } from '../../../platform/graphql/operations.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { ContactType, CustomerType } from '../directory.ts';
import { teams } from '../teams/team.ts';
import { countTickets, COUNTS, type TicketCounts } from './counts.ts';
import { ticketFilter, ticketsWhere } from './filter.ts';
import { searchTickets } from './search.ts';
import { tickets } from './ticket.ts';

const permission = 'support:read';

const list = declareReads(builder, tickets, {
  filter: ticketFilter,
  where: ticketsWhere,
  search: searchTickets,
  sort: {
    UPDATED_AT: 'updatedAt',
    OPENED_AT: 'openedAt',
    EXPECTED_RESOLUTION_AT: 'expectedResolutionAt',
    DUE_AT: 'dueAt',
    SUBJECT: 'sortText',
  },
});

list.addTo(CustomerType, 'tickets', {
  description: "The customer's tickets, open and closed.",
  nullable: true,
  where: (customer) => ({ customerId: customer.id }),
});
list.addTo(ContactType, 'tickets', {
  description: 'The tickets that the contact is on.',
  nullable: true,
  where: (contact) => ({ contacts: { some: { contactId: contact.id } } }),
});
list.addTo(typeOf(builder, teams), 'tickets', {
  description: "The team's tickets, open and closed.",
  where: (team) => ({ teamId: team.id }),
});

query(builder, 'ticketByNumber', {
  description: 'The ticket with this number, in either case, or null.',
  permission,
  type: typeOf(builder, tickets),
  args: { number: line(20).toUpperCase() },
  resolve: ({ db }, { number }) => db.ticket.findFirst({ where: { number } }),
});

query(builder, 'ticketCounts', {
  description: 'The size of each queue.',
  permission,
  type: builder.objectRef<TicketCounts>('TicketCounts').implement({
    description: 'How many tickets there are of each kind.',
    permission,
    fields: (t) =>
      Object.fromEntries(
        Object.entries(COUNTS).map(([name, description]) => [
          name,
          t.exposeInt(name as keyof TicketCounts, { description }),
        ]),
      ),
  }),
  resolve: countTickets,
});

const TicketEventKind = builder.enumType('TicketEventKind', {
  description: 'What happened to a ticket.',
  values: ['CREATED', 'UPDATED', 'MESSAGE_ADDED', 'DELETED'] as const,
});

subscription(builder, 'ticketUpdated', {
  description: 'Changes to one ticket, or to every ticket that the caller may see.',
  permission,
  type: builder.objectRef<DomainEvent>('TicketEvent').implement({
    description: 'A committed change to a ticket.',
    permission,
    fields: (t) => ({
      kind: t.field({
        type: TicketEventKind,
        resolve: ({ kind, action }) => (action === 'messageAdded' ? 'MESSAGE_ADDED' : kind),
      }),
      action: t.exposeString('action', {
        description: "As the ticket's history calls it: `assigned`, `closed`.",
      }),
      ticketId: t.exposeID('id'),
      ticket: t.field({
        description: 'The ticket as it is now, or null once it is deleted.',
        type: typeOf(builder, tickets),
        nullable: true,
        resolve: (event, _, context) => tickets.load(context, event.id),
      }),
    }),
  }),
  args: { ticketId: id.optional() },
  select: (event, { ticketId = event.id }) =>
    event.entity === tickets.name && event.id === ticketId ? event : undefined,
  resolve: (_, event) => event,
});
