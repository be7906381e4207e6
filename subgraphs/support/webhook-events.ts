import {
  ID_ONLY,
  webhookEventsOf,
  type WebhookEvent,
  type WebhookFields,
} from '../../platform/events/webhook-event.ts';
import { storedRichText, toText } from '../../platform/rich-text/render.ts';
import { messages } from './messages/message.ts';
import { ratings } from './ratings/rating.ts';
import { tickets } from './tickets/ticket.ts';

const ofTicket: WebhookFields<'Ticket'> = {
  ...ID_ONLY,
  number: (ticket) => ticket.number,
  subject: (ticket) => ticket.subject,
  isOpen: (ticket) => ticket.isOpen,
  customerId: (ticket) => ticket.customerId,
  contactId: (ticket) => ticket.contactId,
  teamId: (ticket) => ticket.teamId,
  assigneeId: (ticket) => ticket.assigneeId,
};

const ofMessage: WebhookFields<'Message'> = {
  ticketId: (message) => message.ticketId,
  ticketNumber: async (message, tx) => (await tickets.require(tx, message.ticketId)).number,
  commentText: (message) => toText(storedRichText(message.content)),
  channel: (message) => message.kind.toLowerCase(),
  isPublic: (message) => message.kind !== 'NOTE',
};

export const webhookEvents: WebhookEvent[] = [
  ...webhookEventsOf(tickets, ofTicket, {
    'ticket.created': { description: 'A ticket was opened.', actions: ['created', 'recorded'] },
    'ticket.updated': {
      description: "A ticket's properties or contacts were edited.",
      actions: ['updated', 'contactsChanged'],
    },
    'ticket.assigned': {
      description: 'An existing ticket was given to someone, or freed.',
      actions: ['assigned', 'freed'],
    },
    'ticket.closed': { description: 'A ticket was closed.', actions: ['closed'] },
    'ticket.reopened': { description: 'A closed ticket was opened again.', actions: ['reopened'] },
    'ticket.merged': {
      description: 'A ticket was merged into another.',
      actions: ['merged'],
      fields: { ...ofTicket, mergedIntoId: (ticket) => ticket.mergedIntoId },
    },
    'ticket.deleted': { description: 'A ticket was deleted.', actions: ['deleted'], fields: ID_ONLY },
  }),
  ...webhookEventsOf(
    ratings,
    { ticketId: (rating) => rating.ticketId, score: (rating) => rating.score },
    {
      'ticket.rated': {
        description: 'A customer rated a ticket, or changed their rating.',
        actions: ['created', 'updated'],
      },
    },
  ),
  ...webhookEventsOf(messages, ofMessage, {
    'conversation.created': {
      description: 'A reply, a note, a mail or an SMS was added to a ticket.',
      actions: ['created'],
    },
    'conversation.updated': { description: 'A message was edited.', actions: ['edited'] },
    'conversation.deleted': {
      description: 'A message was deleted.',
      actions: ['deleted'],
      fields: { ...ID_ONLY, ticketId: (message) => message.ticketId },
    },
  }),
];
