import { z } from 'zod';
import { input } from './define.ts';

export const startTime = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Give a time from 00:00 to 23:59, as HH:MM.');
export const endTime = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'Give a time from 00:00 to 24:00, as HH:MM.');

export const EMPTY_SPAN = 'This is the same as the start. A whole day is 00:00 to 24:00.';

const shift = input(
  'ShiftInput',
  'Sunday is 0. Times are HH:MM; an end before the start falls on the next day.',
  {
    dayOfWeek: z.int().min(0).max(6),
    startTime,
    endTime,
  },
).refine((given) => given.startTime !== given.endTime, { path: ['endTime'], error: EMPTY_SPAN });

/** A week's shifts, in order. */
export const shifts = z
  .array(shift)
  .max(70)
  .transform((given) =>
    given.toSorted((a, b) => a.dayOfWeek - b.dayOfWeek || a.startTime.localeCompare(b.startTime)),
  );
