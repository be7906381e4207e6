import { userIdOf } from '../../../platform/access/caller.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Reminder } from '../../../platform/database/generated/client.ts';
import { conflict, forbidden, notFound } from '../../../platform/errors.ts';
import { checkDueTime } from '../due-time.ts';
import { lockCurrentTicket } from '../tickets.ts';
import { queueReminder } from './deliver-reminder.ts';
import { reminders } from './reminder.ts';

interface Details {
  remindAt: Date;
  note?: string | null;
}

async function lockOwn(tx: Transaction, id: string): Promise<Reminder> {
  const reminder = await reminders.lock(tx, id);
  if (reminder.userId !== tx.caller.userId) throw forbidden("This is someone else's reminder.");
  return reminder;
}

async function lockToChange(tx: Transaction, id: string): Promise<Reminder> {
  const reminder = await lockOwn(tx, id);
  if (reminder.status === 'CANCELLED') throw conflict('This reminder was cancelled. Set a new one.');
  if (!reminder.ticketId) throw conflict("This reminder's ticket was deleted.");
  return reminder;
}

export async function createReminder(
  tx: Transaction,
  { ticketId, remindAt, note }: Details & { ticketId: string },
): Promise<Reminder> {
  checkDueTime(tx, remindAt, 'remindAt');
  const ticket = await lockCurrentTicket(tx, ticketId);
  if (!ticket) throw notFound('No such ticket.', 'ticketId');
  const values = { ticketId: ticket.id, userId: userIdOf(tx.caller), remindAt, dueAt: remindAt, note };
  return queueReminder(tx, await reminders.create(tx, values));
}

/** A new time ends a snooze, and sets a reminder that was sent once more. */
export async function updateReminder(
  tx: Transaction,
  id: string,
  { remindAt, note }: Partial<Details>,
): Promise<Reminder> {
  const reminder = await lockToChange(tx, id);
  if (!remindAt || remindAt.getTime() === reminder.remindAt.getTime())
    return reminders.update(tx, reminder, { note });

  checkDueTime(tx, remindAt, 'remindAt');
  const timing = { status: 'PENDING', remindAt, dueAt: remindAt, snoozedUntil: null, sentAt: null } as const;
  return queueReminder(tx, await reminders.update(tx, reminder, { ...timing, note }));
}

export async function snoozeReminder(tx: Transaction, id: string, until: Date): Promise<Reminder> {
  const reminder = await lockToChange(tx, id);
  checkDueTime(tx, until, 'until');
  const timing = { status: 'SNOOZED', snoozedUntil: until, dueAt: until, sentAt: null } as const;
  return queueReminder(tx, await reminders.update(tx, reminder, timing, 'snoozed'));
}

export async function cancelReminder(tx: Transaction, id: string): Promise<Reminder> {
  const reminder = await lockOwn(tx, id);
  if (reminder.status === 'SENT') throw conflict('This reminder has already been sent.');
  return reminders.update(tx, reminder, { status: 'CANCELLED' }, 'cancelled');
}
