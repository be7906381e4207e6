import { z } from 'zod';
import type { MailKind } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import { incomingMails } from './incoming-mail.ts';
import { rawMailPath } from './routes.ts';

const kind = enumeration<MailKind>('MailKind', 'Whether a person or a machine sent a mail.', {
  MESSAGE: undefined,
  AUTO_REPLY: 'Such as an out-of-office reply.',
  BOUNCE: 'A report that a mail was not delivered.',
  COMPLAINT: 'A report that a mail was marked as spam.',
});

declareEntity(builder, incomingMails, {
  description: 'A mail as it came in. One without a ticket waits in the queue.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    internetMessageId: t.exposeString('internetMessageId', {
      nullable: true,
      description: 'Its Message-ID header.',
    }),
    senderAddress: t.exposeString('senderAddress', { nullable: true }),
    senderName: t.exposeString('senderName', { nullable: true }),
    subject: t.exposeString('subject'),
    body: t.expose('body', { type: richTextType(builder) }),
    parseError: t.exposeString('parseError', {
      nullable: true,
      description: 'Why it could not be read, if so.',
    }),
    rawUrl: t.string({
      description: "Where to download the original, from the server's root.",
      resolve: (mail) => rawMailPath(mail.id),
    }),
    ticket: t.field({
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
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
  }),
});

declareReads(builder, incomingMails, {
  filter: { kind, ticketId: id, hasTicket: z.boolean() },
  where: ({ hasTicket, ...equal }) => ({ AND: [equal, { ticketId: isSet(hasTicket) }] }),
});
