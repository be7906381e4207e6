import type { TimeRounding } from '../../../platform/database/generated/client.ts';

export interface RoundingRule {
  rounding: TimeRounding;
  roundingMinutes: number;
}

const ROUND = { UP: Math.ceil, NEAREST: Math.round, DOWN: Math.floor };

export function roundMinutes(minutes: number, { rounding, roundingMinutes }: RoundingRule): number {
  return ROUND[rounding](minutes / roundingMinutes) * roundingMinutes;
}
