import { z } from 'zod';
import { isoDate } from '../../../platform/dates.ts';
import { input } from '../../../platform/input/define.ts';
import { date, id, line, timeZone } from '../../../platform/input/fields.ts';
import { shifts } from '../../../platform/input/shifts.ts';
import type { Holiday } from './business-time.ts';

const holiday = input('HolidayInput', "A date in the calendar's time zone.", {
  date,
  name: line(100),
  isObservance: z.boolean().optional().describe('True keeps it a working day.'),
});

export const calendarFields = {
  name: line(100),
  timeZone,
  shifts: shifts.refine((given) => given.length > 0, 'Give at least one day with opening hours.'),
  holidays: z
    .array(holiday)
    .max(1000)
    .nullable()
    .transform((given): Holiday[] =>
      (given ?? [])
        .map(({ name, isObservance = false, ...day }) => ({ date: isoDate(day.date), name, isObservance }))
        .sort((a, b) => a.date.localeCompare(b.date)),
    )
    .optional()
    .describe('The whole list.'),
};

const minutes = z.int().min(1).max(60_000);

export const levelFields = {
  name: line(100),
  isActive: z.boolean().optional(),
  priorityId: id.nullish(),
  contractId: id.nullish(),
  contractTypeId: id.nullish(),
  calendarId: id.nullish().describe('Without one, the targets count round the clock.'),
  firstResponseMinutes: minutes
    .nullish()
    .describe("From the opening to staff's first reply, in business time. Null sets no such target."),
  resolutionMinutes: minutes.describe('From the opening to the closure, in business time.'),
  warningPercent: z.int().min(1).max(99).optional().describe('80 by default.'),
};
