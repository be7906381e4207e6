import { z } from 'zod';
import type { TeamReportFrequency } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { date, email, id } from '../../../platform/input/fields.ts';
import type { Interval, Period } from './periods.ts';

export const day = date.refine((value) => value.getUTCFullYear() >= 1970, 'Give a date from 1970 on.');

export function checkOrder({ from, to }: Partial<Period>, path = 'to'): void {
  if (from && to && to < from) throw invalidField(path, 'This is before the first day.');
}

export const insightsFilter = input('TicketInsightsFilter', 'Which tickets and days to count.', {
  from: day.optional().describe("The first day, in the organisation's time zone. By default there is none."),
  to: day.optional().describe('The last day, which is included.'),
  customerId: id.optional(),
  teamId: id.optional(),
  assigneeId: id.optional(),
});

export type Scope = z.output<typeof insightsFilter>;

export const interval = enumeration<Interval>('ReportInterval', 'The length of each step in a history.', {
  DAY: undefined,
  WEEK: 'From Monday.',
  MONTH: undefined,
  YEAR: undefined,
});

export const teamReportFrequency = enumeration<TeamReportFrequency>(
  'TeamReportFrequency',
  'How often each team is mailed its figures.',
  {
    OFF: undefined,
    DAILY: 'Every day, about the day before.',
    WEEKLY: 'On Monday, about the week before.',
  },
);

export const teamReportSettings = {
  teamReportFrequency,
  teamReportHour: z.int().min(0).max(23),
  teamReportAddresses: z.array(email).max(20),
};
