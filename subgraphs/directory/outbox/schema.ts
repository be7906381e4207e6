import { z } from 'zod';
import type { OutgoingMailStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { UNDELIVERED } from '../../../platform/mail/delivery-state.ts';
import { retryMail } from '../../../platform/mail/outbox.ts';
import { outgoingMails } from '../../../platform/mail/outgoing-mail.ts';
import { isWaitingForTransport } from '../../../platform/mail/transport.ts';
import { builder } from '../builder.ts';
import { textShownTo } from './shown-text.ts';

const status = enumeration<OutgoingMailStatus>('OutgoingMailStatus', 'How far a mail has got.', {
  WAITING: 'Not taken by the mail server yet, or no server is set.',
  SENT: 'Taken by the mail server.',
  FAILED: 'Refused, or given up on.',
  WITHHELD: 'Addressed to sample data or emptied by an erasure, and never sent.',
});

const OutgoingMail = declareEntity(builder, outgoingMails, {
  description: 'A mail in the outbox.',
  fields: (t) => ({
    status: t.expose('status', { type: enumType(builder, status) }),
    isWaitingForTransport: t.boolean({
      description: 'True while neither its mailbox nor the operator has a server to send it through.',
      resolve: (mail, _, context) => isWaitingForTransport(context, mail),
    }),
    recipients: t.exposeStringList('recipients'),
    cc: t.exposeStringList('cc'),
    senderAddress: t.exposeString('senderAddress', {
      nullable: true,
      description: "Null for the server's own address.",
    }),
    subject: t.exposeString('subject'),
    internetMessageId: t.exposeString('internetMessageId', { description: 'Its Message-ID header.' }),
    text: t.string({
      description:
        "Null for a mail that holds a sign-in link. A payment page's token is hidden from a caller who may not write billing.",
      nullable: true,
      resolve: (mail, _, { caller }) => textShownTo(caller, mail),
    }),
    attempts: t.exposeInt('attempts'),
    lastError: t.exposeString('lastError', { nullable: true, description: 'Why the last attempt failed.' }),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, outgoingMails, {
  filter: { status, isUndelivered: z.boolean().describe('Whether it failed to reach any one recipient.') },
  where({ isUndelivered, ...equal }) {
    if (isUndelivered === undefined) return equal;
    const undelivered = {
      OR: [{ status: 'FAILED' as const }, { deliveryEvents: { some: { kind: { in: UNDELIVERED } } } }],
    };
    return { AND: [equal, isUndelivered ? undelivered : { NOT: undelivered }] };
  },
});

mutation(builder, 'retryOutgoingMail', {
  description: 'Queues a mail that failed again.',
  permission: 'organization:manage',
  type: OutgoingMail,
  args: { id },
  resolve: (tx, args) => retryMail(tx, args.id),
});
