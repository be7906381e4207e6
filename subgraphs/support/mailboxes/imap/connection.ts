import type { ImapFlow, MailboxObject } from 'imapflow';
import { z } from 'zod';
import { SECOND } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import type { Mailbox } from '../../../../platform/database/generated/client.ts';
import { messageOf } from '../../../../platform/errors.ts';
import { withDeadline } from '../../../../platform/network/deadline.ts';
import { resolveHost } from '../../../../platform/network/resolve-host.ts';
import { MAX_MAIL_BYTES } from '../../mail/receive-mail.ts';
import { secretOf } from '../mailbox.ts';

const CHECK_DEADLINE = 30 * SECOND;
const LOGOUT_DEADLINE = 2 * SECOND;

const refusal = z.object({ responseText: z.string(), authenticationFailed: z.boolean().optional() });

/** imapflow calls every refusal "Command failed", and keeps the server's words beside it. */
function explain(error: unknown): string {
  const { data } = refusal.safeParse(error);
  if (!data) return messageOf(error);
  const what = data.authenticationFailed ? 'refused the user or the password' : 'answered';
  return `The IMAP server ${what}: ${data.responseText}`;
}

async function clientFor(context: Context, mailbox: Mailbox): Promise<ImapFlow> {
  const { imapHost, imapPort, imapSecurity, imapUsername } = mailbox;
  const { address, tlsName } = await resolveHost(
    imapHost ?? '',
    context.services.settings.allowedPrivateAddresses,
  );
  const imapflow = await import('imapflow');
  return new imapflow.ImapFlow({
    host: address,
    port: imapPort ?? (imapSecurity === 'TLS' ? 993 : 143),
    servername: tlsName,
    secure: imapSecurity === 'TLS',
    doSTARTTLS: imapSecurity === 'STARTTLS',
    auth: { user: imapUsername ?? '', pass: secretOf(context, mailbox, 'imapPassword') },
    connectionTimeout: 15 * SECOND,
    greetingTimeout: 15 * SECOND,
    socketTimeout: 60 * SECOND,
    maxLiteralSize: 2 * MAX_MAIL_BYTES,
    disableAutoIdle: true,
    disableCompression: true,
    logger: false,
  });
}

/** Runs `work` with the mailbox's folder open, and always hangs up. */
export async function withFolder<Result>(
  context: Context,
  mailbox: Mailbox,
  deadline: number,
  work: (client: ImapFlow, folder: MailboxObject) => Promise<Result>,
): Promise<Result> {
  const client = await clientFor(context, mailbox);
  const broken = new Promise<never>((_, reject) => client.on('error', reject));
  const session = client
    .connect()
    .then(async () => work(client, await client.mailboxOpen(mailbox.imapFolder)));
  try {
    const result = await withDeadline(Promise.race([session, broken]), deadline, 'The IMAP server');
    await withDeadline(client.logout(), LOGOUT_DEADLINE, 'Signing out').catch(() => undefined);
    return result;
  } catch (error) {
    throw new Error(explain(error), { cause: error });
  } finally {
    client.close();
  }
}

export function checkImap(context: Context, mailbox: Mailbox): Promise<void> {
  return withFolder(context, mailbox, CHECK_DEADLINE, () => Promise.resolve());
}
