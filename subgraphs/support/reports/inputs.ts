import { z } from 'zod';
import type { TeamReportFrequency } from '../../../platform/database/generated/client.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { email, id } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';

export const insightsFilter = input('TicketInsightsFilter', 'Which tickets and days to count.', {
  from: day.optional().describe("The first day, in the organisation's time zone. By default there is none."),
  to: day.optional().describe('The last day, which is included.'),
  customerId: id.optional(),
  teamId: id.optional(),
  assigneeId: id.optional(),
});

export type Scope = z.output<typeof insightsFilter>;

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
