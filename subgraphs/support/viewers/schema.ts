import { z } from 'zod';
import type { TicketViewer } from '../../../platform/database/generated/client.ts';
import { referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, subscription } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { UserType } from '../directory.ts';
import { tickets } from '../tickets/ticket.ts';
import { leaveTicket, LIFETIME_SECONDS, viewers, viewersOf, viewTicket } from './viewer.ts';

const { permission } = viewers;

const Viewer = builder.objectRef<TicketViewer>('TicketViewer').implement({
  description: 'A user who has a ticket open.',
  permission,
  fields: (t) => ({
    user: t.field({ type: UserType, nullable: true, resolve: ({ userId }) => referenceTo(userId) }),
    isAnswering: t.exposeBoolean('isAnswering', { description: 'They are writing a message.' }),
    since: t.expose('createdAt', { description: 'When they opened it.', type: 'DateTime' }),
  }),
});

const Audience = builder.objectRef<string>('TicketAudience').implement({
  description: 'Who has a ticket open now, the caller included.',
  permission,
  fields: (t) => ({
    ticketId: t.id({ resolve: (ticketId) => ticketId }),
    viewers: t.field({ type: [Viewer], resolve: (ticketId, _, context) => viewersOf(context, ticketId) }),
  }),
});

builder.objectField(typeOf(builder, tickets), 'viewers', (t) =>
  t.field({
    description: 'Who has the ticket open now, the caller included.',
    type: [Viewer],
    resolve: (ticket, _, context) => viewersOf(context, ticket.id),
  }),
);

mutation(builder, 'viewTicket', {
  description: `Shows the caller to others as viewing or answering a ticket, for ${LIFETIME_SECONDS} seconds. Repeat it to stay.`,
  permission: 'support:write',
  type: Audience,
  args: { id, isAnswering: z.boolean().optional().describe('True while the caller writes a message.') },
  resolve: (tx, args) => viewTicket(tx, args.id, args.isAnswering ?? false).then(() => args.id),
});

mutation(builder, 'leaveTicket', {
  description: 'Stops showing the caller as viewing a ticket.',
  permission: 'support:write',
  type: Audience,
  args: { id },
  resolve: (tx, args) => leaveTicket(tx, args.id).then(() => args.id),
});

subscription(builder, 'ticketViewersChanged', {
  description: 'Someone comes, goes, or starts or stops answering: on one ticket, or on any.',
  permission,
  type: Audience,
  args: { ticketId: id.optional() },
  select: ({ entity, links }, { ticketId = links?.ticketId }) =>
    entity === viewers.name && links?.ticketId === ticketId ? ticketId : undefined,
  resolve: (_, ticketId) => ticketId,
});
