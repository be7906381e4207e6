import type { Context } from '../../../platform/context.ts';
import type { Mailbox } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { decrypt } from '../../../platform/secrets.ts';

export const SECRETS = ['imapPassword', 'smtpPassword', 'mailgunApiKey', 'mailgunSigningKey'] as const;

export const mailboxes = new Entity({
  model: 'Mailbox',
  table: 'support.mailboxes',
  permission: 'support:read',
  label: (mailbox) => mailbox.address,
  search: ['name', 'address'],
  secrets: [...SECRETS],
});

/** A password or key in the clear. It is empty if the mailbox has none. */
export function secretOf({ services }: Context, mailbox: Mailbox, column: (typeof SECRETS)[number]): string {
  const sealed = mailbox[column];
  try {
    return sealed ? decrypt(services.settings.secretKey, sealed) : '';
  } catch (error) {
    throw new Error('The stored password or key was encrypted with another SECRET_KEY. Enter it again.', {
      cause: error,
    });
  }
}

/** `help+anything@example.com` is delivered to `help@example.com`. */
const withoutTag = (address: string): string => address.replace(/\+[^@]*@/, '@');

/** The first of these addresses that is a mailbox's. */
export async function mailboxAmong({ db }: Context, addresses: string[]): Promise<Mailbox | undefined> {
  const candidates = addresses.flatMap((address) => [address, withoutTag(address)]);
  const found = await db.mailbox.findMany({ where: { address: { in: candidates } } });
  return found.sort((a, b) => candidates.indexOf(a.address) - candidates.indexOf(b.address))[0];
}
