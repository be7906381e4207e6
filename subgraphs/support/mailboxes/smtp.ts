import { createTransport, type Transporter } from 'nodemailer';
import type { Context } from '../../../platform/context.ts';
import type { Mailbox, MailSecurity, OutgoingMail } from '../../../platform/database/generated/client.ts';
import { checkSmtp, sendBySmtp, SMTP_TIMEOUTS } from '../../../platform/mail/transport.ts';
import { resolveHost } from '../../../platform/network/resolve-host.ts';
import { secretOf } from './mailbox.ts';

const PORTS: Record<MailSecurity, number> = { TLS: 465, STARTTLS: 587, NONE: 25 };

async function clientFor(context: Context, mailbox: Mailbox): Promise<Transporter> {
  const { smtpHost, smtpPort, smtpSecurity, smtpUsername } = mailbox;
  const { address, tlsName } = await resolveHost(
    smtpHost ?? '',
    context.services.settings.allowedPrivateAddresses,
  );
  return createTransport({
    host: address,
    port: smtpPort ?? PORTS[smtpSecurity],
    tls: { servername: tlsName },
    secure: smtpSecurity === 'TLS',
    requireTLS: smtpSecurity === 'STARTTLS',
    ignoreTLS: smtpSecurity === 'NONE',
    auth: smtpUsername ? { user: smtpUsername, pass: secretOf(context, mailbox, 'smtpPassword') } : undefined,
    ...SMTP_TIMEOUTS,
  });
}

export const smtp = {
  send: async (context: Context, mailbox: Mailbox, mail: OutgoingMail, raw: Buffer): Promise<string[]> =>
    sendBySmtp(await clientFor(context, mailbox), mail, raw),
  check: async (context: Context, mailbox: Mailbox): Promise<void> =>
    checkSmtp(await clientFor(context, mailbox)),
};
