import { z } from 'zod';
import type { ScheduledMessageStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { whose } from '../ownership.ts';
import { cancelMessage, scheduleMessage, sendMessageNow, updateMessage } from './change-message.ts';
import { changesInput, createInput } from './inputs.ts';
import { OUTSTANDING, scheduledMessages } from './scheduled-message.ts';

const permission = 'support:write';
const Ticket = foreignType(builder, 'Ticket', 'support:read');
const Message = foreignType(builder, 'Message', 'support:read');
const Attachment = foreignType(builder, 'Attachment', 'support:read');
const Contact = foreignType(builder, 'Contact');
const User = foreignType(builder, 'User');

const status = enumeration<ScheduledMessageStatus>(
  'ScheduledMessageStatus',
  'Where a scheduled message stands.',
  {
    SCHEDULED: 'It waits for `sendAt`, or for a fault to pass.',
    SENT: 'It is on the ticket.',
    CANCELLED: 'By its author, or because the customer wrote first.',
    FAILED: 'It was refused, and `error` says why. It can be scheduled again.',
  },
);

const type = declareEntity(builder, scheduledMessages, {
  description: "A reply or a note that is posted later, once, in its author's name.",
  fields: (t) => ({
    ticket: t.field({
      description: 'Null once it is deleted.',
      type: Ticket,
      nullable: true,
      resolve: ({ ticketId }) => referenceTo(ticketId),
    }),
    author: t.field({ type: User, nullable: true, resolve: ({ authorId }) => referenceTo(authorId) }),
    content: t.expose('content', { type: richTextType(builder) }),
    isInternal: t.exposeBoolean('isInternal', { description: 'True for a note.' }),
    close: t.exposeBoolean('close', { description: 'True if sending it closes the ticket.' }),
    parent: t.field({
      description: 'The message that it answers.',
      type: Message,
      nullable: true,
      resolve: ({ parentId }) => referenceTo(parentId),
    }),
    recipient: t.field({
      description: 'Set if it goes to one contact only.',
      type: Contact,
      nullable: true,
      resolve: ({ recipientId }) => referenceTo(recipientId),
    }),
    cc: t.exposeStringList('cc'),
    attachments: t.field({
      description: 'One that was deleted is null.',
      type: [Attachment],
      nullable: { list: false, items: true },
      resolve: ({ attachmentIds }) => attachmentIds.map(referenceTo),
    }),
    notifyContacts: t.exposeBoolean('notifyContacts'),
    notifyAssignee: t.exposeBoolean('notifyAssignee'),
    notifyTeam: t.exposeBoolean('notifyTeam'),
    notifySales: t.exposeBoolean('notifySales'),
    sendAt: t.expose('sendAt', { type: 'DateTime' }),
    cancelOnCustomerReply: t.boolean({
      description: 'True if it is cancelled when the customer writes first.',
      resolve: ({ cancelOnReplyAfter }) => cancelOnReplyAfter !== null,
    }),
    status: t.expose('status', { type: enumType(builder, status) }),
    isCancelledByCustomer: t.exposeBoolean('isCancelledByCustomer', {
      description: 'True if it was cancelled because the customer wrote first.',
    }),
    error: t.exposeString('error', { nullable: true, description: 'Why it failed.' }),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true }),
    message: t.field({
      description: 'What it became on the ticket.',
      type: Message,
      nullable: true,
      resolve: ({ messageId }) => referenceTo(messageId),
    }),
  }),
});

declareReads(builder, scheduledMessages, {
  filter: {
    ticketId: id,
    authorId: id,
    status,
    isMine: z.boolean().describe('Written by the caller.'),
    isOutstanding: z.boolean().describe('True for those that are scheduled or have failed.'),
  },
  where: ({ isMine, isOutstanding, ...equal }, context) => ({
    AND: [
      equal,
      { authorId: whose(context, isMine) },
      isOutstanding === undefined
        ? {}
        : { status: isOutstanding ? { in: OUTSTANDING } : { notIn: OUTSTANDING } },
    ],
  }),
  sort: { SEND_AT: 'sendAt' },
  defaultSort: { field: 'SEND_AT', direction: 'ASC' },
}).addTo(Ticket, 'scheduledMessages', {
  description: "Everyone's scheduled messages on this ticket, the earliest first.",
  nullable: true,
  where: (ticket) => ({ ticketId: ticket.id }),
});

mutation(builder, 'createScheduledMessage', {
  description: 'Schedules a reply or a note. What could not be sent now is refused now.',
  permission,
  type,
  args: { input: createInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createScheduledMessage', entity: scheduledMessages, input }, () =>
      scheduleMessage(tx, input),
    ),
});

mutation(builder, 'updateScheduledMessage', {
  description: 'Changes a scheduled message of your own. One that failed is scheduled again.',
  permission,
  type,
  args: { id, input: changesInput },
  resolve: (tx, args) => updateMessage(tx, args.id, args.input),
});

mutation(builder, 'cancelScheduledMessage', {
  description: "Cancels a scheduled message of your own. Admins can also cancel a deactivated user's.",
  permission,
  type,
  args: { id },
  resolve: (tx, args) => cancelMessage(tx, args.id),
});

mutation(builder, 'sendScheduledMessageNow', {
  description: 'Sends a scheduled message of your own at once. One that was sent is returned as it is.',
  permission,
  type,
  args: { id },
  resolve: (tx, args) => sendMessageNow(tx, args.id),
});
