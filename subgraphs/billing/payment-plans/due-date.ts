import type { EndOfMonth } from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';

export interface Terms {
  delayInDays: number;
  endOfMonth: EndOfMonth;
}

const lastOfMonth = (date: Date) => new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0));

/** "45 days, end of month" is two different terms, by which of the two is applied first. */
export function dueDateOf({ delayInDays, endOfMonth }: Terms, issuedOn: Date): Date {
  const delayed = addDays(endOfMonth === 'BEFORE_DELAY' ? lastOfMonth(issuedOn) : issuedOn, delayInDays);
  return endOfMonth === 'AFTER_DELAY' ? lastOfMonth(delayed) : delayed;
}
