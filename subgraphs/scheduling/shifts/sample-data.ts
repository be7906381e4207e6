import type { Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import { addDays, dateIn } from '../../../platform/dates.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import { addOverride, setSchedule } from './change-schedule.ts';

const weekdays = (startTime: string, endTime: string) =>
  [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime, endTime }));

export async function addSampleShifts(tx: Transaction, users: User[]): Promise<void> {
  const timeZone = await timeZoneOf(tx);
  for (const { id: userId, role } of users) {
    const shifts =
      role === 'AGENT'
        ? [...weekdays('08:00', '12:00'), ...weekdays('13:00', '17:00')]
        : weekdays('10:00', '18:30');
    await setSchedule(tx, userId, { timeZone, shifts });
    if (role === 'BILLING')
      await addOverride(tx, {
        userId,
        date: addDays(dateIn(timeZone, tx.clock.now()), 2),
        reason: 'Training',
      });
  }
}
