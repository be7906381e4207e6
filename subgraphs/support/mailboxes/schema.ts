import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { incomingMails } from '../mail/incoming-mail.ts';
import { teams } from '../teams/team.ts';
import { replyTemplates } from '../templates/template.ts';
import { tickets } from '../tickets/ticket.ts';
import { loadPosition } from './imap/position.ts';
import { intake, mailboxFields, mailgunRegion, security, transport } from './inputs.ts';
import { mailboxes } from './mailbox.ts';
import { createMailbox, deleteMailbox, updateMailbox } from './save-mailbox.ts';
import { testMailbox, type ConnectionCheck, type MailboxTest } from './test-mailbox.ts';

const permission = 'support:manage';
const forManagers = { permission, nullable: true } as const;

const type = declareEntity(builder, mailboxes, {
  description:
    'An address that takes and sends support mail. Only those who manage support see how it connects.',
  fields: (t) => ({
    name: t.exposeString('name', { description: "The sender's name on its mail." }),
    address: t.exposeString('address'),
    team: t.field({
      description: 'The team that gets its tickets.',
      type: typeOf(builder, teams),
      nullable: true,
      resolve: (mailbox, _, context) => teams.load(context, mailbox.teamId),
    }),
    signature: t.expose('signature', { type: richTextType(builder), nullable: true }),
    isDefault: t.exposeBoolean('isDefault', {
      description: 'It answers tickets that have no mailbox of their own or of their team.',
    }),
    opensTicketsForAnyone: t.exposeBoolean('opensTicketsForAnyone', {
      description: "If false, an unknown sender's mail waits in the incoming queue.",
    }),
    usesReplyAddresses: t.exposeBoolean('usesReplyAddresses', {
      description: 'Whether its mail asks for replies at a signed `name+tag@domain` address.',
    }),
    acknowledges: t.exposeBoolean('acknowledges', { description: 'Whether it confirms each new ticket.' }),
    acknowledgementTemplate: t.field({
      description: 'Null for the standard wording.',
      type: typeOf(builder, replyTemplates),
      nullable: true,
      resolve: (mailbox, _, context) => replyTemplates.load(context, mailbox.acknowledgementTemplateId),
    }),
    intake: t.expose('intake', { type: enumType(builder, intake) }),
    transport: t.expose('transport', { type: enumType(builder, transport) }),
  }),
});

builder.objectFields(type, (t) => ({
  imapHost: t.exposeString('imapHost', forManagers),
  imapPort: t.exposeInt('imapPort', forManagers),
  imapSecurity: t.expose('imapSecurity', { ...forManagers, type: enumType(builder, security) }),
  imapUsername: t.exposeString('imapUsername', forManagers),
  hasImapPassword: t.boolean({ ...forManagers, resolve: (mailbox) => mailbox.imapPassword !== null }),
  imapFolder: t.exposeString('imapFolder', forManagers),
  smtpHost: t.exposeString('smtpHost', forManagers),
  smtpPort: t.exposeInt('smtpPort', forManagers),
  smtpSecurity: t.expose('smtpSecurity', { ...forManagers, type: enumType(builder, security) }),
  smtpUsername: t.exposeString('smtpUsername', forManagers),
  hasSmtpPassword: t.boolean({ ...forManagers, resolve: (mailbox) => mailbox.smtpPassword !== null }),
  mailgunDomain: t.exposeString('mailgunDomain', forManagers),
  mailgunRegion: t.expose('mailgunRegion', { ...forManagers, type: enumType(builder, mailgunRegion) }),
  hasMailgunApiKey: t.boolean({ ...forManagers, resolve: (mailbox) => mailbox.mailgunApiKey !== null }),
  hasMailgunSigningKey: t.boolean({
    ...forManagers,
    resolve: (mailbox) => mailbox.mailgunSigningKey !== null,
  }),
  receivingError: t.exposeString('receivingError', {
    ...forManagers,
    description: 'Why receiving last failed. The next success clears it.',
  }),
  sendingError: t.exposeString('sendingError', {
    ...forManagers,
    description: 'Why sending through its own transport last failed. The next success clears it.',
  }),
  lastSkippedMail: t.exposeString('lastSkippedMail', {
    ...forManagers,
    description: 'The last message that was left on the IMAP server or refused to Mailgun, and why.',
  }),
  lastPolledAt: t.field({
    ...forManagers,
    description: 'When its IMAP folder was last opened.',
    type: 'DateTime',
    resolve: async (mailbox, _, context) => (await loadPosition(context, mailbox.id))?.polledAt,
  }),
}));

declareReads(builder, mailboxes, {
  filter: { teamId: id, isDefault: z.boolean() },
  sort: { NAME: 'searchText', ADDRESS: 'address' },
  defaultSort: { field: 'NAME', direction: 'ASC' },
});

builder.objectField(typeOf(builder, tickets), 'mailbox', (t) =>
  t.field({
    description: 'The mailbox that it came in by.',
    type,
    nullable: true,
    resolve: (ticket, _, context) => mailboxes.load(context, ticket.mailboxId),
  }),
);

builder.objectField(typeOf(builder, incomingMails), 'mailbox', (t) =>
  t.field({
    description: 'The mailbox that it came in by.',
    type,
    nullable: true,
    resolve: (mail, _, context) => mailboxes.load(context, mail.mailboxId),
  }),
);

mutation(builder, 'createMailbox', {
  description: 'Adds a mailbox.',
  permission,
  type,
  args: { input: input('CreateMailboxInput', 'A new mailbox.', mailboxFields) },
  resolve: (tx, args) => createMailbox(tx, args.input),
});

mutation(builder, 'updateMailbox', {
  description: 'Changes a mailbox, and tries its waiting mail again.',
  permission,
  type,
  args: { id, input: updateInput('UpdateMailboxInput', mailboxFields) },
  resolve: (tx, args) => updateMailbox(tx, args.id, args.input),
});

mutation(builder, 'deleteMailbox', {
  description: 'Deletes a mailbox, and returns its id. Its tickets and its mail stay.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteMailbox(tx, args.id),
});

const check = builder.objectRef<ConnectionCheck>('ConnectionCheck').implement({
  description: 'How an attempt to connect and sign in ended.',
  permission,
  fields: (t) => ({
    isOk: t.boolean({ resolve: ({ error }) => error === null }),
    error: t.exposeString('error', { description: 'Why it failed. Null if it did not.', nullable: true }),
  }),
});

stagedMutation(builder, 'testMailbox', {
  description: "Signs in to a mailbox's servers with its saved settings. It sends no test mail.",
  permission,
  type: builder.objectRef<MailboxTest>('MailboxTest').implement({
    description: "Whether a mailbox's servers can be reached.",
    permission,
    fields: (t) => ({
      receiving: t.expose('receiving', {
        type: check,
        nullable: true,
        description: 'Null when mail is pushed to Ledgerdesk, so that there is nothing to connect to.',
      }),
      sending: t.expose('sending', { type: check }),
    }),
  }),
  args: { id },
  resolve: (context, args) => testMailbox(context, args.id),
});
