import type { Context, Transaction } from '../../../../platform/context.ts';
import type { IncomingMail, Ticket } from '../../../../platform/database/generated/client.ts';
import { numberInReplyAddress } from '../../mailboxes/reply-address.ts';
import { tickets } from '../../tickets/ticket.ts';

async function byReplyAddress(
  { db, services, organizationId }: Context,
  mail: IncomingMail,
): Promise<string | undefined> {
  const signer = { secretKey: services.settings.secretKey, organizationId };
  const [number] = [...mail.recipients, ...mail.cc].flatMap(
    (address) => numberInReplyAddress(signer, address) ?? [],
  );
  return number && (await db.ticket.findFirst({ where: { number }, select: { id: true } }))?.id;
}

/** The nearest ancestor decides, so that a conversation that was split stays split. */
async function byHeaders({ db }: Context, references: string[]): Promise<string | undefined> {
  if (references.length === 0) return undefined;
  const named = { internetMessageId: { in: references } };
  const sent = await db.message.findMany({
    where: { outgoingMail: named },
    select: { ticketId: true, outgoingMail: { select: { internetMessageId: true } } },
  });
  const received = await db.incomingMail.findMany({
    where: { ...named, ticketId: { not: null } },
    select: { ticketId: true, internetMessageId: true },
    orderBy: { id: 'desc' },
  });
  const known = [...sent.map(({ ticketId, outgoingMail }) => ({ ticketId, ...outgoingMail })), ...received];
  return references.flatMap(
    (id) => known.find(({ internetMessageId }) => internetMessageId === id)?.ticketId ?? [],
  )[0];
}

/** Anyone can type a number, so it counts only from someone who is already on that ticket. */
async function bySubject(
  { db }: Context,
  { subject, senderAddress }: IncomingMail,
): Promise<string | undefined> {
  const numbers = subject
    .toUpperCase()
    .match(/\b[A-Z0-9]{6}\b/g)
    ?.slice(0, 50);
  if (!numbers || !senderAddress) return undefined;
  const where = { number: { in: numbers }, contacts: { some: { contact: { email: senderAddress } } } };
  return (await db.ticket.findFirst({ where, select: { id: true }, orderBy: { id: 'desc' } }))?.id;
}

/** The ticket, or the one that it was merged into, locked. */
export async function lockSurvivor(tx: Transaction, id: string, path?: string): Promise<Ticket> {
  const ticket = await tickets.lock(tx, id, path);
  return ticket.mergedIntoId ? lockSurvivor(tx, ticket.mergedIntoId) : ticket;
}

/** The ticket that a mail answers, locked. */
export async function findTicket(
  tx: Transaction,
  mail: IncomingMail,
  references: string[],
): Promise<Ticket | undefined> {
  const id =
    (await byHeaders(tx, references)) ?? (await byReplyAddress(tx, mail)) ?? (await bySubject(tx, mail));
  return id ? lockSurvivor(tx, id) : undefined;
}
