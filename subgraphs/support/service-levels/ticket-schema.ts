import { MINUTE } from '../../../platform/clock.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { builder } from '../builder.ts';
import { tickets } from '../tickets/ticket.ts';
import { businessTimeBetween, hoursOf } from './business-time.ts';
import { calendars, serviceLevels } from './service-level.ts';
import {
  firstResponseOf,
  NEVER,
  pendingTargets,
  resolutionOf,
  stateOf,
  type Target,
  type TargetState,
} from './targets.ts';

const state = enumeration<TargetState>('ServiceTargetState', 'How a ticket stands against a target.', {
  RUNNING: undefined,
  AT_RISK: "Past the level's warning.",
  PAUSED: 'The ticket waits for its customer, or is closed.',
  MET: undefined,
  BREACHED: 'The time ran out, whether or not the work has been done since.',
});

const ServiceTarget = builder.objectRef<Target & { serviceLevelId: string }>('ServiceTarget').implement({
  description: "One of a service level's targets, on one ticket.",
  permission: tickets.permission,
  fields: (t) => ({
    state: t.field({
      type: enumType(builder, state),
      resolve: (target, _, { clock }) => stateOf(target, clock.now()),
    }),
    dueAt: t.expose('dueAt', { type: 'DateTime', description: 'It moves when a pause ends.' }),
    reachedAt: t.expose('reachedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the ticket was first answered, or closed.',
    }),
    minutesLeft: t.int({
      description: 'In business time, rounded up. Null once it is met or breached.',
      nullable: true,
      async resolve(target, _, context) {
        const now = context.clock.now();
        if (['MET', 'BREACHED'].includes(stateOf(target, now))) return null;
        const level = await serviceLevels.load(context, target.followsLevel ? target.serviceLevelId : null);
        const hours = hoursOf(await calendars.load(context, level?.calendarId));
        const left = businessTimeBetween(hours, target.pausedAt ?? now, target.dueAt);
        return Math.min(Math.ceil(left / MINUTE), 2 ** 31 - 1);
      },
    }),
  }),
});

builder.objectFields(typeOf(builder, tickets), (t) => {
  const target = (description: string, of: typeof firstResponseOf) =>
    t.field({
      description,
      type: ServiceTarget,
      nullable: true,
      resolve(ticket) {
        const [found, { serviceLevelId }] = [of(ticket), ticket];
        return found && serviceLevelId ? { ...found, serviceLevelId } : null;
      },
    });

  return {
    serviceLevel: t.field({
      type: typeOf(builder, serviceLevels),
      nullable: true,
      resolve: (ticket, _, context) => serviceLevels.load(context, ticket.serviceLevelId),
    }),
    firstResponseTarget: target('Null unless its service level has one.', firstResponseOf),
    resolutionTarget: target('Due at `expectedResolutionAt`. Null without a service level.', resolutionOf),
    dueAt: t.field({
      type: 'DateTime',
      nullable: true,
      description:
        'The next deadline: the first response or the resolution. Null while closed, or paused in time.',
      resolve: ({ dueAt }) => (dueAt < NEVER ? dueAt : null),
    }),
    isAtRisk: t.boolean({
      description: 'Past a warning of its service level, and not overdue.',
      resolve(ticket, _, { clock }) {
        const states = pendingTargets(ticket).map((pending) => stateOf(pending, clock.now()));
        return states.includes('AT_RISK') && !states.includes('BREACHED');
      },
    }),
    isResolutionFixed: t.exposeBoolean('isResolutionFixed', {
      description:
        '`expectedResolutionAt` was set by a user or a rule, so no service level or pause moves it.',
    }),
  };
});
