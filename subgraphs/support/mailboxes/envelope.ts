import type { Context } from '../../../platform/context.ts';
import type { Mailbox, Ticket } from '../../../platform/database/generated/client.ts';
import type { Mail } from '../../../platform/mail/outbox.ts';
import { mailboxes } from './mailbox.ts';
import { replyAddress } from './reply-address.ts';

/** Long threads keep their first and their latest ids, as RFC 5537 advises. */
const MAX_REFERENCES = 20;

/** The one that the ticket came in by, else its team's, else the default. */
export async function mailboxFor(context: Context, { mailboxId, teamId }: Ticket): Promise<Mailbox | null> {
  if (mailboxId) return mailboxes.load(context, mailboxId);
  const found = await context.db.mailbox.findMany({
    where: { OR: [{ isDefault: true }, ...(teamId ? [{ teamId }] : [])] },
    orderBy: { id: 'asc' },
  });
  return found.find((mailbox) => teamId && mailbox.teamId === teamId) ?? found[0] ?? null;
}

/** The Message-IDs of the ticket's mail in both directions, oldest first. */
async function threadOf({ db }: Context, ticketId: string): Promise<string[]> {
  const select = { internetMessageId: true, createdAt: true };
  const received = await db.incomingMail.findMany({ where: { ticketId, status: 'FILED' }, select });
  const sent = await db.message.findMany({
    where: { ticketId, outgoingMailId: { not: null } },
    select: { outgoingMail: { select } },
  });
  const ids = [...received, ...sent.flatMap(({ outgoingMail }) => outgoingMail ?? [])]
    .sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime())
    .flatMap(({ internetMessageId }) => internetMessageId ?? []);
  return ids.filter((_, index) => index === 0 || index > ids.length - MAX_REFERENCES);
}

/** What makes a mail part of the ticket's conversation: its sender, its reply address and its thread. */
export async function envelopeFor(
  context: Context,
  ticket: Ticket,
  mailbox: Mailbox | null,
): Promise<Pick<Mail, 'mailboxId' | 'senderName' | 'senderAddress' | 'replyTo'> & { references: string[] }> {
  const references = await threadOf(context, ticket.id);
  if (!mailbox) return { references };

  const signer = { secretKey: context.services.settings.secretKey, organizationId: context.organizationId };
  return {
    references,
    mailboxId: mailbox.id,
    senderName: mailbox.name,
    senderAddress: mailbox.address,
    replyTo: mailbox.usesReplyAddresses ? replyAddress(signer, mailbox.address, ticket.number) : undefined,
  };
}
