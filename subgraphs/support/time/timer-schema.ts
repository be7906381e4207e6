import { z } from 'zod';
import { userIdOf } from '../../../platform/access/caller.ts';
import type { TimeSegment } from '../../../platform/database/generated/client.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { tickets } from '../tickets/ticket.ts';
import { description, MAX_MINUTES } from './inputs.ts';
import { timeSegments } from './segment.ts';
import { startTimer, stopTimer, timers } from './timer.ts';

const Timer = declareEntity(builder, timers, {
  description: 'The clock that runs while a user works on a ticket.',
  fields: (t) => ({
    ticket: t.field({
      type: typeOf(builder, tickets),
      resolve: (timer, _, context) => tickets.require(context, timer.ticketId),
    }),
    startedAt: t.expose('startedAt', { type: 'DateTime' }),
    elapsedSeconds: t.int({
      description: "By the server's clock.",
      resolve: ({ startedAt }, _, { clock }) =>
        Math.floor((clock.now().getTime() - startedAt.getTime()) / 1000),
    }),
  }),
});

const TimerStop = builder.objectRef<{ timeSegment: TimeSegment | null }>('TimerStop').implement({
  description: 'What came of stopping a timer.',
  permission: 'support:read',
  fields: (t) => ({
    timeSegment: t.expose('timeSegment', {
      description: 'Null if no timer ran, or for less than half a minute.',
      type: typeOf(builder, timeSegments),
      nullable: true,
    }),
  }),
});

query(builder, 'myTimer', {
  description: "The caller's running timer, or null.",
  permission: 'support:read',
  type: Timer,
  resolve: ({ db, caller }) => db.timer.findFirst({ where: { userId: userIdOf(caller) } }),
});

mutation(builder, 'startTimer', {
  description: "Starts the caller's timer on a ticket. If it ran on another, that time is recorded first.",
  permission: 'support:write',
  type: Timer,
  args: { ticketId: id },
  resolve: (tx, { ticketId }) => startTimer(tx, userIdOf(tx.caller), ticketId),
});

mutation(builder, 'stopTimer', {
  description: "Stops the caller's timer, and records its time to the nearest minute.",
  permission: 'support:write',
  type: TimerStop,
  args: {
    ticketId: id.optional().describe('Leaves a timer that runs on any other ticket alone.'),
    minutes: z
      .int()
      .min(0)
      .max(MAX_MINUTES)
      .optional()
      .describe('In place of the time that ran. 0 discards it.'),
    description,
  },
  resolve: async (tx, args) => ({ timeSegment: await stopTimer(tx, userIdOf(tx.caller), args) }),
});
