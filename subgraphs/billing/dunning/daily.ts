import { HOUR, fromNow } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { addDays, isoDate, startOfDay, wallClockIn } from '../../../platform/dates.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { dunInvoice } from './dun-invoice.ts';
import { calendarOf, standings } from './standing.ts';

/** In the organisation's time zone, so that no reminder is sent at night. */
const TIME_OF_DAY = 8 * HOUR;

/** Queues the next morning's round. Its key is its day, so a round that was missed is never replaced. */
export async function scheduleDunning(tx: Transaction): Promise<void> {
  const wallClock = wallClockIn(await timeZoneOf(tx))(tx.clock.now()).getTime();
  const day = addDays(startOfDay(new Date(wallClock - TIME_OF_DAY)), 1);
  const runAt = fromNow(tx.clock, day.getTime() + TIME_OF_DAY - wallClock);
  await enqueue(tx, runDunning, {}, { runAt, key: isoDate(day) });
}

const isOn = async ({ db }: Context) => (await db.dunningStep.count({ where: { isActive: true } })) > 0;

/** Restarts the daily round, should its chain of jobs ever have been lost. */
export async function keepDunning(context: Context): Promise<void> {
  if (await isOn(context)) await context.transaction(scheduleDunning);
}

/** Gives each invoice a job of its own, so that one that fails holds up no other. */
export const runDunning: Job<object> = {
  name: 'billing.runDunning',
  async run(context) {
    if (!(await isOn(context))) return;
    await context.transaction(scheduleDunning);

    const calendar = await calendarOf(context);
    const due = await context.db.$sql<{ invoiceId: string }>(
      (own) => sql`
        select "invoiceId" from (${standings(own, calendar)}) standing
        where state = 'RUNNING' and "nextStepOn" <= ${isoDate(calendar.day)}::date order by "dueOn", "invoiceId"`,
    );
    for (const { invoiceId } of due)
      await context.transaction((tx) =>
        enqueue(tx, dunInvoice, { invoiceId }, { key: invoiceId, queue: dunInvoice.name }),
      );
  },
};
