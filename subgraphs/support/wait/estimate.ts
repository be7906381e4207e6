import { MINUTE } from '../../../platform/clock.ts';
import { availabilityAt } from '../../../platform/working-hours.ts';
import { dueAfter, type Hours } from '../service-levels/business-time.ts';

/** Fewer answers than this say nothing of the next one. */
const MIN_ANSWERS = 3;

/** In milliseconds of business time. */
export interface History {
  answeredAfter: number[];
  stillWaitingFor: number[];
}

const median = (values: number[]) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;

/** A ticket that has already waited longer than usual counts too, or a backlog would look like speed. */
export function usualWait({ answeredAfter, stillWaitingFor }: History): number | null {
  if (answeredAfter.length < MIN_ANSWERS) return null;
  const ofAnswered = median(answeredAfter);
  return median([...answeredAfter, ...stillWaitingFor.filter((wait) => wait > ofAnswered)]);
}

export interface Situation {
  now: Date;
  hours: Hours;
  hasAgentsOnline: boolean;
  /** In milliseconds of business time. */
  usual: number | null;
  target: number | null;
}

export interface Estimate {
  isOpen: boolean;
  opensAt: Date | null;
  expectedWaitMinutes: number | null;
}

export function estimateWait({ now, hours, hasAgentsOnline, usual, target }: Situation): Estimate {
  const { isWorking: isOpen, nextShiftStart: opensAt } = hours
    ? availabilityAt(hours, now)
    : { isWorking: true, nextShiftStart: null };
  const duration = hasAgentsOnline
    ? (usual ?? target)
    : usual === null
      ? target
      : Math.max(usual, target ?? 0);
  if (duration === null) return { isOpen, opensAt, expectedWaitMinutes: null };

  const answeredAt = dueAfter(hours, now, Math.max(duration, MINUTE), []);
  return { isOpen, opensAt, expectedWaitMinutes: Math.ceil((answeredAt.getTime() - now.getTime()) / MINUTE) };
}
