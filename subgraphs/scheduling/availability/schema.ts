import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { idList } from '../../../platform/input/fields.ts';
import { isWorkingAt } from '../../../platform/working-hours.ts';
import { builder } from '../builder.ts';
import { presenceOf } from '../presence/presence.ts';
import { hoursOf, scheduleOfUser } from '../shifts/schedule.ts';

async function isAvailable(context: Context, userId: string, orUnscheduled: boolean): Promise<boolean> {
  const [{ status }, schedule] = await Promise.all([
    presenceOf(context, userId),
    scheduleOfUser(context, userId),
  ]);
  if (status !== 'ONLINE') return false;
  return schedule ? isWorkingAt(await hoursOf(context, schedule), context.clock.now()) : orUnscheduled;
}

query(builder, 'availableUserIds', {
  description: 'Those of these users who are on shift and online now.',
  isInternal: true,
  permission: 'scheduling:read',
  type: ['ID'],
  args: {
    among: idList(1000),
    orUnscheduled: z.boolean().optional().describe('True counts users who have no schedule as on shift.'),
  },
  async resolve(context, { among, orUnscheduled = false }) {
    const answers = await Promise.all(among.map((userId) => isAvailable(context, userId, orUnscheduled)));
    return among.filter((_, index) => answers[index]);
  },
});
