import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { stepsWithin, type Interval } from '../../../platform/periods.ts';
import { today } from '../../../platform/today.ts';
import { figuresBy, NO_FIGURES, type Figures } from './figures.ts';
import type { Scope } from './inputs.ts';

export interface Step {
  startsOn: Date;
  figures: Figures;
}

/** Oldest first, with empty steps filled in. An open range runs from the first activity, and to today. */
export async function historyOf(context: Context, scope: Scope, interval: Interval): Promise<Step[]> {
  const found = await figuresBy(
    context,
    scope,
    sql`to_char(date_trunc(${interval}, day::timestamp), 'YYYY-MM-DD')`,
  );
  const byStart = new Map(found.map((figures) => [String(figures.key), figures]));
  const [earliest] = [...byStart.keys()].sort();
  const from = scope.from ?? (earliest && new Date(earliest));
  if (!from) return [];

  const starts = stepsWithin(interval, { from, to: scope.to ?? (await today(context)) });
  return starts.map((startsOn) => ({ startsOn, figures: byStart.get(isoDate(startsOn)) ?? NO_FIGURES }));
}
