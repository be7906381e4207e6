import { isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import { z } from 'zod';
import type {
  MailgunRegion,
  MailIntake,
  MailSecurity,
  MailTransport,
} from '../../../platform/database/generated/client.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, domainName, email, id, line } from '../../../platform/input/fields.ts';
import { richText } from '../../../platform/input/rich-text.ts';

export const intake = enumeration<MailIntake>('MailIntake', "How a mailbox's mail comes in.", {
  API: 'It is posted to `/api/mail/inbound`.',
  IMAP: 'It is fetched from a folder every minute.',
  MAILGUN: 'A Mailgun route forwards it.',
});

export const transport = enumeration<MailTransport>('MailTransport', "How a mailbox's mail goes out.", {
  SERVER: "Through the operator's `SMTP_URL`. Without that, it waits in the outbox.",
  SMTP: "Through the mailbox's own SMTP server.",
  MAILGUN: "Through Mailgun's API.",
});

export const security = enumeration<MailSecurity>('MailSecurity', 'How a connection is encrypted.', {
  TLS: 'From the start.',
  STARTTLS: 'Before signing in. A server that does not offer it is refused.',
  NONE: 'Not at all, the password included.',
});

export const mailgunRegion = enumeration<MailgunRegion>('MailgunRegion', 'Where Mailgun keeps a domain.', {
  US: undefined,
  EU: undefined,
});

const host = line(253)
  .overwrite((value) => (isIP(value) || /[/\\?#:]/.test(value) ? value : domainToASCII(value) || value))
  .refine(
    (value) => isIP(value) !== 0 || /^[\w-]+(\.[\w-]+)*$/.test(value),
    'Give a host name with no port, like mail.example.com.',
  );

const port = z.int().min(1).max(65535).nullish();

/** Not trimmed: a space may be part of it. */
const password = blankable(
  z
    .string()
    .max(1000)
    .regex(/^[^\0\r\n]*$/, 'A password is one line.'),
).describe('Write-only. Give it again with a new host or user, or to stop encrypting.');

const key = blankable(line(200).regex(/^[!-~]+$/, 'A key is ASCII with no spaces.'));

export const mailboxFields = {
  name: line(100).describe("The sender's name on its mail."),
  address: email,
  teamId: id.nullish().describe('The team that gets its tickets.'),
  signature: richText.nullish(),
  isDefault: z.boolean().optional().describe('True for the first mailbox, unless this says otherwise.'),
  opensTicketsForAnyone: z
    .boolean()
    .optional()
    .describe("If false, an unknown sender's mail waits in the incoming queue."),
  usesReplyAddresses: z
    .boolean()
    .optional()
    .describe('True asks for replies at a signed `name+tag@domain` address.'),
  acknowledges: z.boolean().optional().describe('True confirms each new ticket to its sender.'),
  acknowledgementTemplateId: id.nullish(),
  intake: intake.optional().describe('API by default.'),
  transport: transport.optional().describe('SERVER by default.'),
  imapHost: blankable(host),
  imapPort: port.describe('993 with TLS and 143 otherwise, by default.'),
  imapSecurity: security.optional().describe('TLS by default.'),
  imapUsername: blankable(line(254)),
  imapPassword: password,
  imapFolder: line(200).optional().describe('INBOX by default.'),
  smtpHost: blankable(host),
  smtpPort: port.describe('465 with TLS, 587 with STARTTLS and 25 with neither, by default.'),
  smtpSecurity: security.optional().describe('STARTTLS by default.'),
  smtpUsername: blankable(line(254)).describe('Leave it out for a server that asks for no sign-in.'),
  smtpPassword: password,
  mailgunDomain: blankable(domainName),
  mailgunRegion: mailgunRegion.optional().describe('US by default.'),
  mailgunApiKey: key.describe('Write-only. It sends mail.'),
  mailgunSigningKey: key.describe("Write-only. It proves that a request is Mailgun's."),
};

export type NewMailbox = z.output<z.ZodObject<typeof mailboxFields>>;
export type MailboxChanges = Partial<NewMailbox>;
