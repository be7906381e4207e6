import { z } from 'zod';
import type {
  IncomingMailStatus,
  MailKind,
  QueueReason,
} from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { loadMany, loadOne } from '../../../platform/loader.ts';
import { builder } from '../builder.ts';
import { CustomerType } from '../directory.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import { suggestCustomer } from './filing/senders.ts';
import { incomingMails } from './incoming-mail.ts';
import { rawMailPath } from './routes.ts';

const kind = enumeration<MailKind>('MailKind', 'Whether a person or a machine sent a mail.', {
  MESSAGE: 'Any mail that is none of the others.',
  AUTO_REPLY: 'Such as an out-of-office reply.',
  BOUNCE: 'A report that a mail was not delivered.',
  COMPLAINT: 'A report that a mail was marked as spam.',
});

const status = enumeration<IncomingMailStatus>('IncomingMailStatus', 'What became of a mail.', {
  QUEUED: 'It waits for staff to convert or delete it.',
  FILED: "It is a ticket's opening request, or a reply on one.",
  ATTACHED: "A robot's answer, kept with the outgoing mail that caused it.",
});

const queueReason = enumeration<QueueReason>('QueueReason', 'Why a mail waits in the queue.', {
  UNKNOWN_SENDER: "Neither a contact nor from one customer's mail domain.",
  CLOSED_TICKET: 'It answers a closed ticket.',
  UNREADABLE: '`parseError` says why.',
  AUTOMATIC: "A robot's mail that answers none of ours.",
  OWN_MAIL: 'We sent it ourselves.',
  TOO_MANY: 'Its sender has opened 100 tickets within the hour.',
});

const OutgoingMail = foreignType(builder, 'OutgoingMail');

const type = declareEntity(builder, incomingMails, {
  description: 'A mail as it came in.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    status: t.expose('status', { type: enumType(builder, status) }),
    queueReason: t.expose('queueReason', {
      description: 'Why it waits in the queue.',
      type: enumType(builder, queueReason),
      nullable: true,
    }),
    isReplyToClosedTicket: t.boolean({
      description: 'True until it is converted.',
      resolve: (mail) => mail.queueReason === 'CLOSED_TICKET',
    }),
    isNotified: t.exposeBoolean('isNotified', { description: 'Whether staff were told that it waits.' }),
    internetMessageId: t.exposeString('internetMessageId', {
      nullable: true,
      description: 'Its Message-ID header.',
    }),
    senderAddress: t.exposeString('senderAddress', { nullable: true }),
    senderName: t.exposeString('senderName', { nullable: true }),
    recipients: t.exposeStringList('recipients'),
    cc: t.exposeStringList('cc'),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true, description: 'As its sender dated it.' }),
    subject: t.exposeString('subject'),
    body: t.expose('body', { type: richTextType(builder), description: 'What the sender wrote.' }),
    quotation: t.expose('quotation', {
      type: richTextType(builder),
      nullable: true,
      description: 'The earlier mail that it quotes.',
    }),
    parseError: t.exposeString('parseError', {
      nullable: true,
      description: 'Why it could not be read or filed, if so.',
    }),
    rawUrl: t.string({
      description: "Where to download the original, from the server's root.",
      resolve: (mail) => rawMailPath(mail.id),
    }),
    suggestedCustomer: t.field({
      description: "For a queued mail, a guess from the sender's address.",
      type: CustomerType,
      nullable: true,
      resolve: async (mail, _, context) =>
        referenceTo(mail.status === 'QUEUED' ? await suggestCustomer(context, mail) : null),
    }),
    ticket: t.field({
      description: 'The ticket that it is on, or the closed one that it answers.',
      type: typeOf(builder, tickets),
      nullable: true,
      resolve: (mail, _, context) => tickets.load(context, mail.ticketId),
    }),
    message: t.field({
      description: 'The reply that it became. Null if it opened its ticket.',
      type: typeOf(builder, messages),
      nullable: true,
      resolve: (mail, _, context) => messages.load(context, mail.messageId),
    }),
    causedBy: t.field({
      description: 'The mail of ours that a robot answered with this one.',
      type: OutgoingMail,
      nullable: true,
      resolve: (mail) => referenceTo(mail.outgoingMailId),
    }),
  }),
});

declareReads(builder, incomingMails, {
  filter: {
    kind,
    status,
    queueReason,
    ticketId: id,
    mailboxId: id,
    hasTicket: z.boolean().describe('It is on a ticket, or answers a closed one.'),
  },
  where: ({ hasTicket, ...equal }) => ({ AND: [equal, { ticketId: isSet(hasTicket) }] }),
});

const ofMessage = loadOne(
  ({ db }, ids) => db.incomingMail.findMany({ where: { messageId: { in: ids } } }),
  (mail) => mail.messageId,
);
const ofTicket = loadOne(
  ({ db }, ids) =>
    db.incomingMail.findMany({ where: { ticketId: { in: ids }, messageId: null, status: 'FILED' } }),
  (mail) => mail.ticketId,
);
const causedBy = loadMany(
  ({ db }, ids) =>
    db.incomingMail.findMany({ where: { outgoingMailId: { in: ids } }, orderBy: { id: 'asc' } }),
  (mail) => mail.outgoingMailId,
);

builder.objectField(typeOf(builder, tickets), 'incomingMail', (t) =>
  t.field({
    description: 'The mail that opened it.',
    type,
    nullable: true,
    resolve: (ticket, _, context) => ofTicket(context, ticket.id),
  }),
);

builder.objectFields(typeOf(builder, messages), (t) => ({
  incomingMail: t.field({
    description: 'The mail that it came in as.',
    type,
    nullable: true,
    resolve: (message, _, context) => ofMessage(context, message.id),
  }),
  automaticAnswers: t.field({
    description: 'The out-of-office replies, bounces and complaints that it caused.',
    type: [type],
    resolve: ({ outgoingMailId }, _, context) => (outgoingMailId ? causedBy(context, outgoingMailId) : []),
  }),
}));
