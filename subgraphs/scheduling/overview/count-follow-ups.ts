import { Temporal } from 'temporal-polyfill';
import type { Context } from '../../../platform/context.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { UPCOMING } from '../reminders/reminder.ts';

export interface ReminderCounts {
  pending: number;
  dueToday: number;
  overdue: number;
}

export interface ScheduledMessageCounts {
  scheduled: number;
  sendingToday: number;
  failed: number;
}

/** From midnight to midnight in the organisation's time zone, which a clock change makes 23 or 25 hours. */
async function today(context: Context): Promise<{ gte: Date; lt: Date }> {
  const timeZone = await timeZoneOf(context);
  const now = Temporal.Instant.fromEpochMilliseconds(context.clock.now().getTime());
  const date = now.toZonedDateTimeISO(timeZone).toPlainDate();
  const startOf = (day: Temporal.PlainDate) => new Date(day.toZonedDateTime(timeZone).epochMilliseconds);
  return { gte: startOf(date), lt: startOf(date.add({ days: 1 })) };
}

export async function countReminders(context: Context, userId: string): Promise<ReminderCounts> {
  const count = (dueAt?: { gte?: Date; lt: Date }) =>
    context.db.reminder.count({ where: { userId, status: { in: UPCOMING }, dueAt } });
  const [pending, dueToday, overdue] = await Promise.all([
    count(),
    today(context).then(count),
    count({ lt: context.clock.now() }),
  ]);
  return { pending, dueToday, overdue };
}

export async function countMessages(context: Context, authorId: string): Promise<ScheduledMessageCounts> {
  const count = (status: 'SCHEDULED' | 'FAILED', sendAt?: { gte: Date; lt: Date }) =>
    context.db.scheduledMessage.count({ where: { authorId, status, sendAt } });
  const [scheduled, sendingToday, failed] = await Promise.all([
    count('SCHEDULED'),
    today(context).then((day) => count('SCHEDULED', day)),
    count('FAILED'),
  ]);
  return { scheduled, sendingToday, failed };
}
