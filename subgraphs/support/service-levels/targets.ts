import type { ServiceNotice, Ticket } from '../../../platform/database/generated/client.ts';

// What a ticket's stored times mean. The reports say the same in SQL, in attainment.ts.

/** The stored `dueAt` of a ticket that has no deadline. */
export const NEVER = new Date('9999-12-31T00:00:00Z');

export type Timed = Pick<
  Ticket,
  | 'serviceLevelId'
  | 'closedAt'
  | 'pausedAt'
  | 'firstResponseAt'
  | 'firstResponseDueAt'
  | 'firstResponseWarningAt'
  | 'expectedResolutionAt'
  | 'resolutionWarningAt'
  | 'isResolutionFixed'
>;

export interface Target {
  name: 'FIRST_RESPONSE' | 'RESOLUTION';
  dueAt: Date;
  warningAt: Date | null;
  pausedAt: Date | null;
  reachedAt: Date | null;
  /** It counts in the level's calendar, and stops for pauses. */
  followsLevel: boolean;
}

export type TargetState = 'RUNNING' | 'AT_RISK' | 'PAUSED' | 'MET' | 'BREACHED';

export function firstResponseOf(ticket: Timed): Target | null {
  if (!ticket.firstResponseDueAt) return null;
  return {
    name: 'FIRST_RESPONSE',
    dueAt: ticket.firstResponseDueAt,
    warningAt: ticket.firstResponseWarningAt,
    pausedAt: ticket.pausedAt,
    reachedAt: ticket.firstResponseAt,
    followsLevel: true,
  };
}

export function resolutionOf(ticket: Timed): Target {
  const followsLevel = ticket.serviceLevelId !== null && !ticket.isResolutionFixed;
  return {
    name: 'RESOLUTION',
    dueAt: ticket.expectedResolutionAt,
    warningAt: ticket.resolutionWarningAt,
    pausedAt: followsLevel ? ticket.pausedAt : null,
    reachedAt: ticket.closedAt,
    followsLevel,
  };
}

export function stateOf({ dueAt, warningAt, pausedAt, reachedAt }: Target, now: Date): TargetState {
  if ([now, pausedAt, reachedAt].every((stop) => stop === null || dueAt < stop)) return 'BREACHED';
  if (reachedAt) return 'MET';
  if (pausedAt) return 'PAUSED';
  return warningAt && warningAt <= now ? 'AT_RISK' : 'RUNNING';
}

/** The targets that staff still owe, the soonest first. A pause does not undo a breach that came before it. */
export function pendingTargets(ticket: Timed): Target[] {
  if (ticket.closedAt) return [];
  return [firstResponseOf(ticket), resolutionOf(ticket)]
    .flatMap((target) => target ?? [])
    .filter(({ dueAt, pausedAt, reachedAt }) => !reachedAt && (!pausedAt || dueAt < pausedAt))
    .sort((a, b) => a.dueAt.getTime() - b.dueAt.getTime());
}

export interface Notice {
  kind: ServiceNotice;
  at: Date;
}

/** The soonest notice that has not been given. A warning that comes too late to help is left out. */
export function nextNotice(ticket: Timed & Pick<Ticket, 'serviceNotices'>, now: Date): Notice | undefined {
  if (!ticket.serviceLevelId) return undefined;
  return pendingTargets(ticket)
    .flatMap(({ name, dueAt, warningAt }): Notice[] => [
      ...(warningAt && now < dueAt ? [{ kind: `${name}_AT_RISK` as const, at: warningAt }] : []),
      { kind: `${name}_BREACHED`, at: dueAt },
    ])
    .filter(({ kind }) => !ticket.serviceNotices.includes(kind))
    .sort((a, b) => a.at.getTime() - b.at.getTime())[0];
}
