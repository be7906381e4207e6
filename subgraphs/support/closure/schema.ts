import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { messages } from '../messages/message.ts';
import { supportSettings } from '../settings/settings.ts';
import { cancelClosure } from '../tickets/close-ticket.ts';
import { lockTicket, tickets } from '../tickets/ticket.ts';
import { requestClosure } from './request-closure.ts';

const Ticket = typeOf(builder, tickets);

builder.objectFields(Ticket, (t) => ({
  closureDueAt: t.expose('closureDueAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When a requested closure takes effect.',
  }),
  awaitingCustomerSince: t.expose('awaitingCustomerSince', {
    type: 'DateTime',
    nullable: true,
    description: 'Since when staff have had the last word. Automatic closure counts from here.',
  }),
  closureWarnings: t.expose('closureWarnings', {
    type: ['DateTime'],
    description: 'When the customer was warned of automatic closure, since the last reply.',
  }),
}));

builder.objectField(typeOf(builder, messages), 'isClosureWarning', (t) =>
  t.exposeBoolean('isClosureWarning', { description: 'True for a warning of automatic closure.' }),
);

builder.objectFields(typeOf(builder, supportSettings), (t) => ({
  closureDelayHours: t.exposeInt('closureDelayHours', {
    description: 'How long after `requestTicketClosure` a ticket closes.',
  }),
  isAutoClosureOn: t.exposeBoolean('isAutoClosureOn', {
    description: 'Whether tickets that wait on the customer are closed, after warnings.',
  }),
  autoClosureWaitDays: t.exposeInt('autoClosureWaitDays', {
    description: "From staff's last reply to the first warning.",
  }),
  autoClosureWarningCount: t.exposeInt('autoClosureWarningCount', {
    description: 'How many warnings are mailed.',
  }),
  autoClosureIntervalDays: t.exposeInt('autoClosureIntervalDays', {
    description: 'From each warning to the next, and from the last to the closure.',
  }),
}));

const writing = { permission: 'support:write', type: Ticket, args: { id } } as const;

mutation(builder, 'requestTicketClosure', {
  description: 'Closes a ticket after the delay in the settings, unless the customer writes first.',
  ...writing,
  resolve: async (tx, args) => requestClosure(tx, await lockTicket(tx, args.id)),
});

mutation(builder, 'cancelTicketClosure', {
  description: 'Calls off a requested or an automatic closure. A closed ticket stays closed.',
  ...writing,
  resolve: async (tx, args) => cancelClosure(tx, await lockTicket(tx, args.id)),
});
