import { DAY, fromNow } from '../../platform/clock.ts';
import type { Context } from '../../platform/context.ts';
import { invalidField } from '../../platform/errors.ts';

const MAX_YEARS_AHEAD = 100;

/** Retries end up six hours apart, so this many outlast any fault. */
export const UNTIL_IT_SUCCEEDS = 10_000;

export function checkDueTime({ clock }: Context, dueAt: Date, path: string): void {
  if (dueAt <= clock.now()) throw invalidField(path, 'Give a time in the future.');
  if (dueAt > fromNow(clock, MAX_YEARS_AHEAD * 365.25 * DAY))
    throw invalidField(path, `Give a time within ${MAX_YEARS_AHEAD} years.`);
}
