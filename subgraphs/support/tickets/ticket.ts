import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict } from '../../../platform/errors.ts';
import { notify } from '../../../platform/notifications.ts';

export const tickets = new Entity({
  model: 'Ticket',
  table: 'support.tickets',
  permission: 'support:read',
  label: ({ number, subject }) => `${number} ${subject}`,
  search: ['subject', 'number', 'tags', 'body'],
});

/** Locks a ticket that is about to change. One that was merged away only points to where its content went. */
export async function lockTicket(tx: Transaction, id: string, path?: string): Promise<Ticket> {
  const ticket = await tickets.lock(tx, id, path);
  const successor = await tickets.load(tx, ticket.mergedIntoId);
  if (successor) throw conflict(`Ticket ${ticket.number} was merged into ${successor.number}.`, path);
  return ticket;
}

export async function notifyAbout(
  tx: Transaction,
  ticket: Ticket,
  kind: string,
  userIds: (string | null)[],
): Promise<void> {
  const about = {
    kind,
    title: `${ticket.number} ${ticket.subject}`,
    entityType: 'Ticket',
    entityId: ticket.id,
  };
  for (const userId of new Set(userIds)) if (userId) await notify(tx, { userId, ...about });
}
