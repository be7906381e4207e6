import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { id, idList } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { markRepliesSeen } from '../messages/recount.ts';
import { deleteTimeOf } from '../time/follow-ticket.ts';
import { assignTicket } from './assign-ticket.ts';
import { closeTicket, reopenTicket } from './close-ticket.ts';
import { changeTicketContacts, MAX_CONTACTS } from './contacts.ts';
import { createTicketInput, subject, updateTicketInput } from './inputs.ts';
import { mergeTickets } from './merge-tickets.ts';
import { openTicket } from './open-ticket.ts';
import { splitMessage } from './split-message.ts';
import { lockTicket, tickets } from './ticket.ts';
import { updateTicket } from './update-ticket.ts';

const writing = { permission: 'support:write', type: typeOf(builder, tickets) } as const;

mutation(builder, 'createTicket', {
  description:
    'Opens a ticket. Staff who open one in the back office without naming a team become its assignee.',
  ...writing,
  args: { input: createTicketInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createTicket', entity: tickets, input }, () => openTicket(tx, input)),
});

mutation(builder, 'updateTicket', {
  description:
    "Changes a ticket. Moving it to another customer takes the previous customer's contacts off it.",
  ...writing,
  args: { id, input: updateTicketInput },
  resolve: async (tx, args) => updateTicket(tx, await lockTicket(tx, args.id), args.input),
});

mutation(builder, 'assignTicket', {
  description: 'Gives a ticket to a user, and tells them.',
  ...writing,
  args: { id, assigneeId: id },
  resolve: async (tx, args) => assignTicket(tx, await lockTicket(tx, args.id), args.assigneeId),
});

mutation(builder, 'freeTicket', {
  description: 'Takes a ticket from its assignee.',
  ...writing,
  args: { id },
  resolve: async (tx, args) => assignTicket(tx, await lockTicket(tx, args.id), null),
});

mutation(builder, 'closeTicket', {
  description: 'Closes a ticket. Closing a closed one changes nothing.',
  ...writing,
  args: { id },
  resolve: async (tx, args) => closeTicket(tx, await tickets.lock(tx, args.id)),
});

mutation(builder, 'reopenTicket', {
  description: "Opens a closed ticket again, or cancels an open one's pending closure.",
  ...writing,
  args: { id },
  resolve: async (tx, args) => reopenTicket(tx, await lockTicket(tx, args.id)),
});

mutation(builder, 'changeTicketContacts', {
  description:
    "Attaches and detaches contacts. They must be the customer's, and the last one cannot be detached.",
  ...writing,
  args: { id, attach: idList(MAX_CONTACTS).optional(), detach: idList(MAX_CONTACTS).optional() },
  resolve: (tx, args) => changeTicketContacts(tx, args.id, args),
});

mutation(builder, 'markTicketRead', {
  description: "Marks the customer's replies as seen.",
  ...writing,
  args: { id },
  resolve: async (tx, args) => markRepliesSeen(tx, await tickets.lock(tx, args.id)),
});

mutation(builder, 'mergeTickets', {
  description:
    "Moves a ticket's request, messages, files, contacts and time into another, closes it, and returns the other.",
  ...writing,
  args: { id, intoId: id },
  resolve: (tx, args) => mergeTickets(tx, args.id, args.intoId),
});

mutation(builder, 'splitMessage', {
  description:
    'Makes a message the opening request of a new ticket, with its files and its thread, and returns that ticket.',
  ...writing,
  args: { id, subject },
  resolve: (tx, args) => splitMessage(tx, args.id, args.subject),
});

mutation(builder, 'deleteTicket', {
  description: 'Deletes a ticket with its messages, files and time, for good, and returns its id.',
  permission: 'support:manage',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => tickets.delete(tx, await deleteTimeOf(tx, await tickets.lock(tx, args.id))),
});
