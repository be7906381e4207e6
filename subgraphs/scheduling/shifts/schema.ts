import { userIdOf } from '../../../platform/access/caller.ts';
import { DAY } from '../../../platform/clock.ts';
import { invalidField } from '../../../platform/errors.ts';
import { declareArguments } from '../../../platform/graphql/arguments.ts';
import { declareEntity, foreignType, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { shiftType } from '../../../platform/graphql/value-types.ts';
import { input } from '../../../platform/input/define.ts';
import { blankable, date, id, idList, instant, line, timeZone } from '../../../platform/input/fields.ts';
import { endTime, shifts, startTime } from '../../../platform/input/shifts.ts';
import {
  availabilityAt,
  stretchesBetween,
  type Availability,
  type Shift,
  type Stretch,
} from '../../../platform/working-hours.ts';
import { builder } from '../builder.ts';
import { addOverride, deleteOverride, deleteSchedule, setSchedule, setSchedules } from './change-schedule.ts';
import { hoursOf, overrides, overridesOf, scheduleOfUser, schedules } from './schedule.ts';

const MAX_DAYS = 62;
const { permission } = schedules;
const User = foreignType(builder, 'User');

export const AvailabilityType = builder.objectRef<Availability>('Availability').implement({
  description: 'While working, `nextShiftStart` is null and `nextShiftEnd` ends the current shift.',
  permission,
  fields: (t) => ({
    isWorking: t.exposeBoolean('isWorking'),
    nextShiftStart: t.expose('nextShiftStart', { type: 'DateTime', nullable: true }),
    nextShiftEnd: t.expose('nextShiftEnd', {
      type: 'DateTime',
      nullable: true,
      description: 'Back-to-back shifts count as one. Null for hours that never stop.',
    }),
  }),
});

const StretchType = builder.objectRef<Stretch>('Stretch').implement({
  description: 'Unbroken working time, up to but not including its end.',
  permission,
  fields: (t) => ({
    start: t.expose('start', { type: 'DateTime' }),
    end: t.expose('end', { type: 'DateTime' }),
  }),
});

const Override = declareEntity(builder, overrides, {
  description: 'Other hours, or a day off, in place of the weekly shifts that start on one date.',
  fields: (t) => ({
    schedule: t.field({
      type: typeOf(builder, schedules),
      resolve: (override, _, context) => schedules.require(context, override.scheduleId),
    }),
    date: t.expose('date', { type: 'Date', description: "In the schedule's time zone." }),
    startTime: t.exposeString('startTime', { nullable: true, description: 'Null for a day off.' }),
    endTime: t.exposeString('endTime', { nullable: true }),
    reason: t.exposeString('reason', { nullable: true }),
  }),
});

const moment = declareArguments(builder, { at: instant.optional().describe('Now by default.') });
const period = declareArguments(builder, { from: instant, until: instant });
const dates = declareArguments(builder, {
  from: date.optional().describe('The first date to include.'),
  until: date.optional().describe('The last date to include.'),
});

const Schedule = declareEntity(builder, schedules, {
  description: "A user's weekly shifts.",
  fields: (t) => ({
    user: t.field({ type: User, nullable: true, resolve: ({ userId }) => referenceTo(userId) }),
    timeZone: t.exposeString('timeZone', { description: 'The IANA zone of its times and dates.' }),
    shifts: t.field({ type: [shiftType(builder)], resolve: (schedule) => schedule.shifts as Shift[] }),
    overrides: t.field({
      description: 'By date.',
      type: [Override],
      args: dates.args,
      async resolve(schedule, given, context) {
        const { from, until } = dates.parse(given);
        return (await overridesOf(context, schedule.id)).filter(
          ({ date: day }) => day >= (from ?? day) && day <= (until ?? day),
        );
      },
    }),
    availability: t.field({
      type: AvailabilityType,
      args: moment.args,
      resolve: async (schedule, given, context) =>
        availabilityAt(await hoursOf(context, schedule), moment.parse(given).at ?? context.clock.now()),
    }),
    stretches: t.field({
      description: `The working time between two instants at most ${MAX_DAYS} days apart, overrides included.`,
      type: [StretchType],
      args: period.args,
      async resolve(schedule, given, context) {
        const { from, until } = period.parse(given);
        if (until < from || until.getTime() - from.getTime() > MAX_DAYS * DAY)
          throw invalidField('until', `Give an instant within ${MAX_DAYS} days after \`from\`.`);
        return [...stretchesBetween(await hoursOf(context, schedule), from, until)];
      },
    }),
  }),
});

declareReads(builder, schedules, { filter: { userId: id } });
declareReads(builder, overrides, {
  filter: {
    scheduleId: id,
    from: date.describe('The first date to include.'),
    until: date.describe('The last date to include.'),
  },
  where: ({ scheduleId, from, until }) => ({ scheduleId, date: { gte: from, lte: until } }),
  sort: { DATE: 'date' },
  defaultSort: { field: 'DATE', direction: 'ASC' },
});

builder.objectField(User, 'schedule', (t) =>
  t.field({
    description: 'Null if they have none.',
    permission,
    type: Schedule,
    nullable: true,
    resolve: (user, _, context) => scheduleOfUser(context, user.id),
  }),
);

query(builder, 'mySchedule', {
  description: "The caller's schedule, or null if they have none.",
  permission,
  type: Schedule,
  resolve: (context) => scheduleOfUser(context, userIdOf(context.caller)),
});

const week = { timeZone, shifts };

mutation(builder, 'setMySchedule', {
  description: "Replaces the caller's weekly shifts, and keeps their overrides.",
  permission: 'scheduling:write',
  type: Schedule,
  args: { input: input('SetMyScheduleInput', 'A whole week of shifts.', week) },
  resolve: (tx, args) => setSchedule(tx, userIdOf(tx.caller), args.input),
});

mutation(builder, 'setSchedules', {
  description: 'Gives several users the same weekly shifts.',
  permission: 'scheduling:manage',
  type: [Schedule],
  args: {
    input: input('SetSchedulesInput', 'A whole week of shifts, for each of these users.', {
      userIds: idList(100).refine((ids) => ids.length > 0, 'Name at least one user.'),
      ...week,
    }),
  },
  resolve: (tx, { input: { userIds, ...given } }) => setSchedules(tx, userIds, given),
});

mutation(builder, 'deleteSchedule', {
  description: "Deletes your schedule with its overrides, and returns its id. Admins can delete anyone's.",
  permission: 'scheduling:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteSchedule(tx, args.id),
});

mutation(builder, 'createScheduleOverride', {
  description:
    'Sets other hours, or a day off, for one date. Hours add to earlier hours of that date; a day off replaces them.',
  permission: 'scheduling:write',
  type: Override,
  args: {
    input: input('CreateScheduleOverrideInput', 'Without times, a day off.', {
      userId: id.optional().describe('The caller by default. Only admins name someone else.'),
      date,
      startTime: blankable(startTime),
      endTime: blankable(endTime),
      reason: blankable(line(200)),
    }),
  },
  resolve: (tx, args) => addOverride(tx, args.input),
});

mutation(builder, 'deleteScheduleOverride', {
  description: "Deletes an override of your schedule, and returns its id. Admins can delete anyone's.",
  permission: 'scheduling:write',
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteOverride(tx, args.id),
});
