import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes, NewRow } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import { notify } from '../../../platform/notifications.ts';
import { timesAfresh, timesAfterChange, timesOfNew, type Draft } from '../service-levels/due-times.ts';
import { scheduleNotice } from '../service-levels/notices.ts';

const BLANK = {
  ...{ priorityId: null, contractId: null, mergedIntoId: null, serviceLevelId: null },
  ...{ closedAt: null, pausedAt: null, firstResponseAt: null, isInvoicing: false, isResolutionFixed: false },
};

const defined = (values: object) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** Every write brings the ticket's due times along, so that no use case can forget them. */
class Tickets extends Entity<'Ticket'> {
  override async create(tx: Transaction, values: NewRow<'Ticket'>, action?: string): Promise<Ticket> {
    const times = await timesOfNew(tx, { ...BLANK, ...defined(values) } as Draft);
    const ticket = await super.create(tx, { ...values, ...times }, action);
    await scheduleNotice(tx, ticket);
    return ticket;
  }

  override async update(
    tx: Transaction,
    before: Ticket,
    changes: Changes<'Ticket'>,
    action?: string,
  ): Promise<Ticket> {
    const times = await timesAfterChange(tx, before, { ...before, ...defined(changes) });
    return this.#save(tx, before, { ...changes, ...times }, action);
  }

  /** Takes a locked ticket, and times it under the levels and calendars as they are now. */
  async retime(tx: Transaction, ticket: Ticket): Promise<Ticket> {
    return this.#save(tx, ticket, await timesAfresh(tx, ticket), 'retimed');
  }

  async #save(tx: Transaction, before: Ticket, changes: Changes<'Ticket'>, action?: string): Promise<Ticket> {
    const ticket = await super.update(tx, before, changes, action);
    await scheduleNotice(tx, ticket, before);
    return ticket;
  }
}

export const tickets = new Tickets({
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
