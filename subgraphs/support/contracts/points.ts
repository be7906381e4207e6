import { Decimal } from 'decimal.js';
import { Exact, exact, type Figure } from '../../../platform/decimal.ts';

const DECIMALS = 6;

export interface Usage {
  minutes: number;
  minutesPerPoint: number;
}

/** Minutes are added up before they are divided and rounded, so three thirds make exactly one point. */
export function pointsFor(usages: Usage[]): Decimal {
  const byValue = new Map<number, number>();
  for (const { minutes, minutesPerPoint } of usages) {
    byValue.set(minutesPerPoint, (byValue.get(minutesPerPoint) ?? 0) + minutes);
  }
  return [...byValue].reduce(
    (total, [minutesPerPoint, minutes]) =>
      total.plus(new Exact(minutes).div(minutesPerPoint).toDecimalPlaces(DECIMALS, Decimal.ROUND_HALF_UP)),
    new Exact(0),
  );
}

/** What a usage costs after `earlierMinutes` at the same point value. It makes up for earlier roundings. */
export function pointsAfter(earlierMinutes: number, usage: Usage): Decimal {
  const earlier = { ...usage, minutes: earlierMinutes };
  return pointsFor([earlier, usage]).minus(pointsFor([earlier]));
}

/** The fewest whole renewals that bring a used-up balance above zero. */
export function renewalsNeeded(balance: Figure, renewalPoints: Figure): Decimal {
  return exact(balance).neg().divToInt(exact(renewalPoints)).plus(1);
}
