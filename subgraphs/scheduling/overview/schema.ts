import { userIdOf } from '../../../platform/access/caller.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { availabilityAt } from '../../../platform/working-hours.ts';
import { builder } from '../builder.ts';
import { presenceOf } from '../presence/presence.ts';
import { PresenceType } from '../presence/schema.ts';
import { hoursOf, scheduleOfUser } from '../shifts/schedule.ts';
import { AvailabilityType } from '../shifts/schema.ts';
import {
  countMessages,
  countReminders,
  type ReminderCounts,
  type ScheduledMessageCounts,
} from './count-follow-ups.ts';

const permission = 'scheduling:read';

const ReminderCountsType = builder.objectRef<ReminderCounts>('ReminderCounts').implement({
  description: "How many of a user's reminders are still to come.",
  permission,
  fields: (t) => ({
    pending: t.exposeInt('pending', { description: 'All of them, the snoozed ones included.' }),
    dueToday: t.exposeInt('dueToday'),
    overdue: t.exposeInt('overdue', { description: 'Past their time, and not yet sent.' }),
  }),
});

const MessageCountsType = builder.objectRef<ScheduledMessageCounts>('ScheduledMessageCounts').implement({
  description: "How many of a user's scheduled messages have not gone out.",
  permission,
  fields: (t) => ({
    scheduled: t.exposeInt('scheduled'),
    sendingToday: t.exposeInt('sendingToday'),
    failed: t.exposeInt('failed'),
  }),
});

query(builder, 'schedulingOverview', {
  description: "The caller's reminders, scheduled messages, shift and presence.",
  permission,
  type: builder.objectRef<{ userId: string }>('SchedulingOverview').implement({
    description: "A user's day. Today is in the organisation's time zone.",
    permission,
    fields: (t) => ({
      reminders: t.field({
        type: ReminderCountsType,
        resolve: ({ userId }, _, context) => countReminders(context, userId),
      }),
      scheduledMessages: t.field({
        type: MessageCountsType,
        resolve: ({ userId }, _, context) => countMessages(context, userId),
      }),
      availability: t.field({
        description: 'Null if they have no schedule.',
        type: AvailabilityType,
        nullable: true,
        async resolve({ userId }, _, context) {
          const schedule = await scheduleOfUser(context, userId);
          return schedule && availabilityAt(await hoursOf(context, schedule), context.clock.now());
        },
      }),
      presence: t.field({
        type: PresenceType,
        resolve: ({ userId }, _, context) => presenceOf(context, userId),
      }),
    }),
  }),
  resolve: ({ caller }) => ({ userId: userIdOf(caller) }),
});
