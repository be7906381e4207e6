import type { Mailbox, MailIntake, MailTransport } from '../../../platform/database/generated/client.ts';
import type { FieldProblem } from '../../../platform/errors.ts';
import type { MailboxChanges } from './inputs.ts';

type Field = keyof MailboxChanges & keyof Mailbox;

const INTAKE_NEEDS: Record<MailIntake, Field[]> = {
  API: [],
  IMAP: ['imapHost', 'imapUsername', 'imapPassword'],
  MAILGUN: ['mailgunSigningKey'],
};

const TRANSPORT_NEEDS: Record<MailTransport, Field[]> = {
  SERVER: [],
  SMTP: ['smtpHost'],
  MAILGUN: ['mailgunDomain', 'mailgunApiKey'],
};

/** A stored password is forgotten when it would otherwise go to another server or user, or go unencrypted. */
export function forgottenPasswords(current: Mailbox, changes: MailboxChanges): MailboxChanges {
  const isChanged = (field: Field) => changes[field] !== undefined && changes[field] !== current[field];
  const forgotten: MailboxChanges = {};
  for (const protocol of ['imap', 'smtp'] as const) {
    const isExposed =
      isChanged(`${protocol}Host`) ||
      isChanged(`${protocol}Username`) ||
      (isChanged(`${protocol}Security`) && changes[`${protocol}Security`] === 'NONE');
    if (isExposed && current[`${protocol}Password`] && changes[`${protocol}Password`] === undefined)
      forgotten[`${protocol}Password`] = null;
  }
  return forgotten;
}

/** What the mailbox's intake and transport need, and it lacks. */
export function missingFields(mailbox: Mailbox, forgotten: MailboxChanges = {}): FieldProblem[] {
  const { intake, transport, smtpUsername, smtpPassword } = mailbox;
  const signIn: Field[] =
    transport === 'SMTP' && (smtpUsername ?? smtpPassword) ? ['smtpUsername', 'smtpPassword'] : [];
  const lacking = (fields: Field[], message: string) =>
    fields
      .filter((path) => !mailbox[path])
      .map((path) => ({
        path,
        message: path in forgotten ? 'Give the password again when the server or the user changes.' : message,
      }));

  return [
    ...lacking(INTAKE_NEEDS[intake], 'This is required to receive mail this way.'),
    ...lacking(TRANSPORT_NEEDS[transport], 'This is required to send mail this way.'),
    ...lacking(signIn, 'Give both a user and a password, or neither.'),
  ];
}
