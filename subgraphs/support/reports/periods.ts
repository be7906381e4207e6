import { addDays, startOfDay } from '../../../platform/dates.ts';
import { startOf, type Period } from '../../../platform/periods.ts';

/** The latest whole day or week whose report is due, when the organisation's clock shows `wallClock`. */
export function lastPeriodDue(interval: 'DAY' | 'WEEK', hour: number, wallClock: Date): Period {
  const sendingDay = addDays(startOfDay(wallClock), wallClock.getUTCHours() < hour ? -1 : 0);
  const to = addDays(startOf(interval, sendingDay), -1);
  return { from: startOf(interval, to), to };
}
