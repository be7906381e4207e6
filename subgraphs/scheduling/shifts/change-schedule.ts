import { userIdOf } from '../../../platform/access/caller.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Schedule, ScheduleOverride } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { invalidField, notFound } from '../../../platform/errors.ts';
import { EMPTY_SPAN } from '../../../platform/input/shifts.ts';
import type { Shift } from '../../../platform/working-hours.ts';
import { checkMayPlanFor, overrides, scheduleOfUser, schedules } from './schedule.ts';

const MAX_OVERRIDES_A_DAY = 10;

interface Week {
  timeZone: string;
  shifts: Shift[];
}

/** The lock is on the user, who may not have a schedule yet. */
async function lockScheduleOf(tx: Transaction, userId: string): Promise<Schedule | null> {
  checkMayPlanFor(tx, userId);
  await lockName(tx, `schedule:${userId}`);
  return scheduleOfUser(tx, userId);
}

/** Replaces the weekly shifts, and keeps the overrides. */
export async function setSchedule(tx: Transaction, userId: string, week: Week): Promise<Schedule> {
  const current = await lockScheduleOf(tx, userId);
  return current ? schedules.update(tx, current, week) : schedules.create(tx, { userId, ...week });
}

export async function setSchedules(tx: Transaction, userIds: string[], week: Week): Promise<Schedule[]> {
  if ((await tx.db.user.count({ where: { id: { in: userIds } } })) < userIds.length)
    throw notFound('No such user.', 'userIds');
  const saved = [];
  for (const userId of userIds.toSorted()) saved.push(await setSchedule(tx, userId, week));
  return saved.sort((a, b) => userIds.indexOf(a.userId) - userIds.indexOf(b.userId));
}

export async function deleteSchedule(tx: Transaction, id: string): Promise<string> {
  await lockScheduleOf(tx, (await schedules.require(tx, id)).userId);
  return schedules.delete(tx, await schedules.require(tx, id));
}

type NewOverride = Pick<ScheduleOverride, 'date'> &
  Partial<Pick<ScheduleOverride, 'startTime' | 'endTime' | 'reason'>> & { userId?: string };

/** A date has either a day off or hours: the newer kind replaces the other, and hours add to hours. */
export async function addOverride(
  tx: Transaction,
  { userId = userIdOf(tx.caller), ...values }: NewOverride,
): Promise<ScheduleOverride> {
  const { date, startTime, endTime } = values;
  const schedule = await lockScheduleOf(tx, userId);
  if (!schedule) throw notFound('There is no weekly schedule to override. Set one first.', 'userId');
  if (!startTime !== !endTime)
    throw invalidField(startTime ? 'endTime' : 'startTime', 'Give both times, or neither for a day off.');
  if (startTime && startTime === endTime) throw invalidField('endTime', EMPTY_SPAN);

  const sameDay = await tx.db.scheduleOverride.findMany({ where: { scheduleId: schedule.id, date } });
  const replaced = sameDay.filter((other) => !startTime || !other.startTime || other.startTime === startTime);
  if (sameDay.length - replaced.length >= MAX_OVERRIDES_A_DAY)
    throw invalidField('date', `A date has at most ${MAX_OVERRIDES_A_DAY} overrides.`);
  for (const other of replaced) await overrides.delete(tx, other);
  return overrides.create(tx, { scheduleId: schedule.id, ...values });
}

export async function deleteOverride(tx: Transaction, id: string): Promise<string> {
  const { scheduleId } = await overrides.require(tx, id);
  await lockScheduleOf(tx, (await schedules.require(tx, scheduleId)).userId);
  return overrides.delete(tx, await overrides.require(tx, id));
}
