import { z } from 'zod';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { loadMany, loadOne } from '../../../platform/loader.ts';
import { builder } from '../builder.ts';
import { ContactType } from '../directory.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import { lockVisitor, ticketVisitors } from './visitor.ts';

const TicketVisitor = declareEntity(builder, ticketVisitors, {
  description: 'Someone who opened a ticket from the help widget, and follows it there.',
  fields(t) {
    const text = (column: 'name' | 'email' | 'externalId' | 'segment' | 'route' | 'locale', about?: string) =>
      t.exposeString(column, { description: about, nullable: true });

    return {
      name: text('name'),
      email: text('email', 'Anyone can type any address: see `isEmailConfirmed`.'),
      isEmailConfirmed: t.boolean({
        description: 'The host signed the address, or its owner confirmed it.',
        resolve: ({ contactId }) => contactId !== null,
      }),
      confirmationSentAt: t.expose('confirmationSentAt', {
        description: 'Null if none was needed, or a cap held it back.',
        type: 'DateTime',
        nullable: true,
      }),
      contact: t.field({
        description: 'Null until the address is confirmed.',
        type: ContactType,
        nullable: true,
        resolve: ({ contactId }) => referenceTo(contactId),
      }),
      isSigned: t.exposeBoolean('isSigned', {
        description: 'The host vouched for the name and the address.',
      }),
      externalId: text('externalId', 'The `sub` claim of a signed identity.'),
      segment: text('segment', 'The kind of visitor, which a `SegmentRule` can match.'),
      isSegmentSigned: t.exposeBoolean('isSegmentSigned', {
        description: 'The host vouched for the segment.',
      }),
      route: text('route', "The page of the host that the visitor's browser named."),
      locale: text('locale', 'The language that the widget named.'),
      isOpener: t.boolean({
        description: "False for one whose request was merged into someone else's ticket.",
        resolve: ({ openingMessageId }) => openingMessageId === null,
      }),
      seesReplies: t.exposeBoolean('seesReplies', {
        description: 'Whether new public replies are shown to them in the widget.',
      }),
    };
  },
});

const visitorsOf = loadMany(
  ({ db }, ids) => db.ticketVisitor.findMany({ where: { ticketId: { in: ids } }, orderBy: { id: 'asc' } }),
  (visitor) => visitor.ticketId,
);

const readerOf = loadOne(
  ({ db }, ids) =>
    db.visitorMessage.findMany({ where: { messageId: { in: ids } }, include: { visitor: true } }),
  (link) => link.messageId,
);

builder.objectField(typeOf(builder, tickets), 'visitors', (t) =>
  t.field({
    description: 'Who follows it in the help widget. A merge can bring several together.',
    type: [TicketVisitor],
    resolve: (ticket, _, context) => visitorsOf(context, ticket.id),
  }),
);

builder.objectField(typeOf(builder, messages), 'visitor', (t) =>
  t.field({
    description: 'Who wrote it, if it came from the help widget.',
    type: TicketVisitor,
    nullable: true,
    async resolve(message, _, context) {
      if (message.origin !== 'WIDGET') return null;
      const visitors = await visitorsOf(context, message.ticketId);
      const opener = visitors.find(({ openingMessageId }) => openingMessageId === message.id);
      return opener ?? (await readerOf(context, message.id))?.visitor ?? null;
    },
  }),
);

mutation(builder, 'updateTicketVisitor', {
  description: 'Lets a visitor see new replies in the widget, or stops that. What they have seen stays.',
  permission: 'support:write',
  type: TicketVisitor,
  args: { id, input: updateInput('UpdateTicketVisitorInput', { seesReplies: z.boolean() }) },
  async resolve(tx, args) {
    await ticketVisitors.require(tx, args.id);
    const { visitor, ticket } = await lockVisitor(tx, args.id);
    await tickets.announce(tx, ticket, 'visitorChanged');
    return ticketVisitors.update(tx, visitor, args.input);
  },
});
