import { recordIdIn, type TokenKind } from '../../../platform/access/record-token.ts';
import { DAY } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket, TicketVisitor } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { notFound } from '../../../platform/errors.ts';
import { line } from '../../../platform/input/fields.ts';
import { tickets } from '../tickets/ticket.ts';

export const ticketVisitors = new Entity({
  model: 'TicketVisitor',
  table: 'support.ticket_visitors',
  permission: 'support:read',
  label: ({ name, email }) => name ?? email ?? 'Visitor',
});

export const TICKET_TOKEN: TokenKind = { name: 'ticket', lifetimeMs: 30 * DAY };

export const token = line(500).describe('The token that opening the ticket gave.');

export async function requireVisitor(context: Context, id: string): Promise<TicketVisitor> {
  const visitor = await ticketVisitors.load(context, id);
  if (!visitor) throw notFound('This ticket no longer exists.');
  return visitor;
}

export async function holderOf(context: Context, ticketToken: string): Promise<TicketVisitor> {
  return requireVisitor(context, recordIdIn(context, TICKET_TOKEN, ticketToken));
}

/** A ticket's lock guards its visitors. A merge or a split may move one while it waits for that lock. */
export async function lockVisitor(
  tx: Transaction,
  id: string,
): Promise<{ visitor: TicketVisitor; ticket: Ticket }> {
  const ticket = await tickets.lock(tx, (await requireVisitor(tx, id)).ticketId);
  const visitor = await requireVisitor(tx, id);
  return visitor.ticketId === ticket.id ? { visitor, ticket } : lockVisitor(tx, id);
}
