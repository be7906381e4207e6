import { can } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { Schedule } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { forbidden } from '../../../platform/errors.ts';
import { loadMany, loadOne } from '../../../platform/loader.ts';
import type { Shift, Span, WorkingHours } from '../../../platform/working-hours.ts';

export const schedules = new Entity({
  model: 'Schedule',
  table: 'scheduling.schedules',
  permission: 'scheduling:read',
  label: () => 'Weekly schedule',
});

export const overrides = new Entity({
  model: 'ScheduleOverride',
  table: 'scheduling.schedule_overrides',
  permission: 'scheduling:read',
  label: ({ date }) => isoDate(date),
});

export const scheduleOfUser = loadOne(
  ({ db }, userIds) => db.schedule.findMany({ where: { userId: { in: userIds } } }),
  (schedule) => schedule.userId,
);

export const overridesOf = loadMany(
  ({ db }, ids) =>
    db.scheduleOverride.findMany({
      where: { scheduleId: { in: ids } },
      orderBy: [{ date: 'asc' }, { startTime: 'asc' }],
    }),
  (override) => override.scheduleId,
);

export async function hoursOf(context: Context, { id, timeZone, shifts }: Schedule): Promise<WorkingHours> {
  const exceptions = new Map<string, Span[]>();
  for (const { date, startTime, endTime } of await overridesOf(context, id)) {
    const spans = exceptions.get(isoDate(date)) ?? [];
    exceptions.set(isoDate(date), startTime && endTime ? [...spans, { startTime, endTime }] : spans);
  }
  return { timeZone, shifts: shifts as Shift[], exceptions };
}

export function checkMayPlanFor({ caller }: Context, userId: string): void {
  if (userId !== caller.userId && !can(caller, 'scheduling:manage'))
    throw forbidden("Only an admin can change someone else's schedule.");
}
