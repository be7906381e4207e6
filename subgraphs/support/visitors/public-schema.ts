import { issueRecordToken } from '../../../platform/access/record-token.ts';
import type { Context } from '../../../platform/context.ts';
import { declareArguments } from '../../../platform/graphql/arguments.ts';
import { mutation, query, stagedMutation } from '../../../platform/graphql/operations.ts';
import { mapStream } from '../../../platform/streams.ts';
import { builder } from '../builder.ts';
import { conversationOf, MAX_SHOWN_MESSAGES, type Conversation, type Remark } from './conversation.ts';
import { openVisitorTicket, requestInput, type Opened } from './open-ticket.ts';
import { replyAsVisitor, replyInput } from './reply.ts';
import { holderOf, TICKET_TOKEN, token } from './visitor.ts';
import { watchConversation } from './watch.ts';

type Held = Conversation & { token: string };

const VisitorMessage = builder.objectRef<Remark>('VisitorMessage').implement({
  description: 'A message, as the visitor who opened the ticket reads it.',
  permission: 'public',
  fields: (t) => ({
    id: t.exposeID('id'),
    isFromVisitor: t.exposeBoolean('isFromVisitor'),
    authorName: t.exposeString('authorName', {
      description: "An automatic reply has the organisation's name. Null for a visitor who gave none.",
      nullable: true,
    }),
    text: t.exposeString('text', { description: 'Plain text. Never show it as HTML.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const VisitorTicket = builder.objectRef<Held>('VisitorTicket').implement({
  description: 'A ticket, as the visitor who opened it from the help widget sees it.',
  permission: 'public',
  fields: (t) => ({
    token: t.exposeString('token', {
      description: 'Whoever holds it reads and answers the ticket, for 30 days.',
    }),
    number: t.exposeString('number', { description: 'It changes when the ticket is merged into another.' }),
    subject: t.exposeString('subject', { description: 'As the visitor wrote it.' }),
    isClosed: t.exposeBoolean('isClosed', { description: 'A new message reopens it.' }),
    isEmailConfirmed: t.exposeBoolean('isEmailConfirmed', {
      description: 'The address is signed or confirmed. Until then, no reply is mailed.',
    }),
    isConfirmationSent: t.exposeBoolean('isConfirmationSent', {
      description: 'A mail asked the visitor to confirm their address.',
    }),
    messages: t.expose('messages', {
      description: `The request, and the latest ${MAX_SHOWN_MESSAGES} messages after it, oldest first.`,
      type: [VisitorMessage],
    }),
  }),
});

async function heldWith(context: Context, { token }: { token: string }): Promise<Held> {
  return { ...(await conversationOf(context, await holderOf(context, token))), token };
}

builder.asEntity(VisitorTicket, {
  key: builder.selection<{ token: string }>('token'),
  resolveReference: (reference, context) => heldWith(context, reference),
});

query(builder, 'visitorTicket', {
  description: 'The ticket that a visitor opened with `escalateToTicket`.',
  permission: 'public',
  type: VisitorTicket,
  args: { token },
  resolve: heldWith,
});

stagedMutation(builder, 'replyAsVisitor', {
  description: "Adds a visitor's message to their ticket.",
  permission: 'public',
  type: VisitorTicket,
  args: { input: replyInput },
  resolve: async (context, { input }) => ({ ...(await replyAsVisitor(context, input)), token: input.token }),
});

const watched = declareArguments(builder, { token });

builder.subscriptionField('visitorTicketChanged', (t) =>
  t.field({
    description:
      "A visitor's ticket, each time that what they see of it changes. It may begin with the ticket as it is.",
    permission: 'public',
    type: VisitorTicket,
    args: watched.args,
    async subscribe(_, given, context) {
      const { token } = watched.parse(given);
      const changes = await watchConversation(context, token);
      return mapStream(changes, (conversation): Held => ({ ...conversation, token }));
    },
    resolve: (held) => held,
  }),
);

const OpenedType = builder.objectRef<Opened>('OpenedVisitorTicket').implement({
  description: "What the widget's side needs of a ticket that it has opened.",
  permission: 'support:write',
  inaccessible: true,
  fields: (t) => ({
    isNew: t.exposeBoolean('isNew'),
    ticketId: t.id({ resolve: ({ visitor }) => visitor.ticketId }),
    ticket: t.field({
      type: VisitorTicket,
      resolve: async ({ visitor }, _, context) => ({
        ...(await conversationOf(context, visitor)),
        token: issueRecordToken(context, TICKET_TOKEN, visitor.id),
      }),
    }),
  }),
});

mutation(builder, 'openVisitorTicket', {
  description: "Opens a visitor's ticket, under the rule for their segment.",
  isInternal: true,
  permission: 'support:write',
  type: OpenedType,
  args: { input: requestInput },
  resolve: (tx, args) => openVisitorTicket(tx, args.input),
});
