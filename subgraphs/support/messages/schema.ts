import { z } from 'zod';
import { userIdOf } from '../../../platform/access/caller.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { builder } from '../builder.ts';
import { ContactType, UserType } from '../directory.ts';
import { origin } from '../origin.ts';
import { tickets } from '../tickets/ticket.ts';
import { withTranslation } from '../translation/translate-reply.ts';
import { addMessage } from './add-message.ts';
import { bulkReply, type BulkReplyResult } from './bulk-reply.ts';
import { deleteMessage, editMessage } from './change-message.ts';
import { bulkReplyInput, createMessageInput, MAX_BULK_TICKETS, messageKind } from './inputs.ts';
import { messages } from './message.ts';

const MESSAGES: RateLimit = { name: 'messages a minute', count: 100, perSeconds: 60 };
const BULK_REPLIES: RateLimit = { name: 'bulk replies a minute', count: 10, perSeconds: 60 };
const permission = 'support:write';

const type = declareEntity(builder, messages, {
  description: 'A reply or an internal note on a ticket.',
  fields: (t) => ({
    ticket: t.field({
      type: typeOf(builder, tickets),
      resolve: (message, _, context) => tickets.require(context, message.ticketId),
    }),
    kind: t.expose('kind', { type: enumType(builder, messageKind) }),
    origin: t.expose('origin', { type: enumType(builder, origin) }),
    content: t.expose('content', { type: richTextType(builder) }),
    translatedContent: t.expose('translatedContent', {
      type: richTextType(builder),
      nullable: true,
      description: 'What was sent in place of `content`, with `translateToLanguage`.',
    }),
    translatedLanguage: t.exposeString('translatedLanguage', {
      description: 'The language of `translatedContent`.',
      nullable: true,
    }),
    ruleName: t.exposeString('ruleName', {
      nullable: true,
      description: 'The automation rule that wrote it.',
    }),
    isInternal: t.boolean({ description: 'True for a note.', resolve: ({ kind }) => kind === 'NOTE' }),
    isFromCustomer: t.exposeBoolean('isFromCustomer'),
    isCopiedToSales: t.exposeBoolean('isCopiedToSales', { description: 'It was posted with `notifySales`.' }),
    author: t.field({
      description: 'The user who wrote it.',
      type: UserType,
      nullable: true,
      resolve: (message) => referenceTo(message.authorId),
    }),
    contact: t.field({
      description: 'The contact who wrote it.',
      type: ContactType,
      nullable: true,
      resolve: (message) => referenceTo(message.contactId),
    }),
    recipient: t.field({
      description: 'Set if it was sent to one contact only.',
      type: ContactType,
      nullable: true,
      resolve: (message) => referenceTo(message.recipientId),
    }),
    parent: t.field({
      description: 'The message that it answers.',
      type: typeOf(builder, messages),
      nullable: true,
      resolve: (message, _, context) => messages.load(context, message.parentId),
    }),
    outgoingMail: t.field({
      description: 'The mail that carries it to the contacts, with its delivery state.',
      type: foreignType(builder, 'OutgoingMail'),
      nullable: true,
      resolve: (message) => referenceTo(message.outgoingMailId),
    }),
    metadata: t.expose('metadata', {
      description: 'The object that was given when it was posted.',
      type: 'JSON',
      nullable: true,
    }),
    seenAt: t.expose('seenAt', {
      type: 'DateTime',
      nullable: true,
      description: "When staff first saw a customer's message.",
    }),
    editedAt: t.expose('editedAt', {
      description: 'When its author last changed it. Null if they never did.',
      type: 'DateTime',
      nullable: true,
    }),
  }),
});

const list = declareReads(builder, messages, {
  filter: {
    ticketId: id,
    authorId: id,
    kind: messageKind,
    isInternal: z.boolean(),
    isFromCustomer: z.boolean(),
  },
  where: ({ isInternal, ...equal }) => ({
    AND: [equal, isInternal === undefined ? {} : { kind: isInternal ? 'NOTE' : { not: 'NOTE' } }],
  }),
  defaultSort: { field: 'CREATED_AT', direction: 'ASC' },
});
list.addTo(typeOf(builder, tickets), 'messages', {
  description: 'Replies and notes, oldest first.',
  where: (ticket) => ({ ticketId: ticket.id }),
});
list.addTo(type, 'replies', {
  description: 'The messages that answer this one.',
  where: (message) => ({ parentId: message.id }),
});

stagedMutation(builder, 'createMessage', {
  description: "Adds a reply or a note to a ticket. A reply is mailed to the ticket's contacts.",
  permission,
  type,
  args: { input: createMessageInput },
  async resolve(context, { input }) {
    await context.services.rateLimiter.consume(MESSAGES, userIdOf(context.caller));
    const message = await withTranslation(context, input);
    return context.transaction((tx) =>
      idempotently(tx, { operation: 'createMessage', entity: messages, input }, () =>
        addMessage(tx, message),
      ),
    );
  },
});

mutation(builder, 'updateMessage', {
  description: 'Changes the text of a message of your own. It is not sent again.',
  permission,
  type,
  args: { id, input: updateInput('UpdateMessageInput', { content: nonBlankRichText }) },
  resolve: (tx, args) => editMessage(tx, args.id, args.input.content),
});

mutation(builder, 'deleteMessage', {
  description:
    'Hides a message of your own from every read, and returns its id. Its text is kept in the database.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteMessage(tx, args.id),
});

mutation(builder, 'bulkReply', {
  description: `Adds one message to each of up to ${MAX_BULK_TICKETS} tickets, and gives a result for each.`,
  permission,
  type: [
    builder.objectRef<BulkReplyResult>('BulkReplyResult').implement({
      description: 'What became of a bulk reply on one ticket: a message, or the reason why there is none.',
      permission,
      fields: (t) => ({
        ticketId: t.exposeID('ticketId'),
        message: t.expose('message', { type, nullable: true }),
        errorCode: t.string({
          description: 'Like `NOT_FOUND`, as in the `extensions.code` of an error.',
          nullable: true,
          resolve: ({ error }) => error?.extensions.code,
        }),
        error: t.string({
          description: 'Why the ticket refused it.',
          nullable: true,
          resolve: ({ error }) => error?.message,
        }),
      }),
    }),
  ] as const,
  args: { input: bulkReplyInput },
  async resolve(tx, { input }) {
    await tx.services.rateLimiter.consume(BULK_REPLIES, userIdOf(tx.caller));
    return bulkReply(tx, input);
  },
});
