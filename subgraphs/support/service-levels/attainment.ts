import { sql, type Sql } from '../../../platform/database/scope.ts';

/**
 * When a ticket `t` that has a service level met or missed each target, or else null. A target is missed
 * at its due time, even on a ticket that is still open. This is `stateOf`, in SQL.
 */
export function outcomesAt(now: Date): Record<`${'response' | 'resolution'}${'Met' | 'Missed'}`, Sql> {
  const outcomes = (dueAt: Sql, pausedAt: Sql, reachedAt: Sql) => {
    const isMissed = sql`${dueAt} < least(${now.toISOString()}::timestamptz, ${pausedAt}, ${reachedAt})`;
    return [
      sql`(case when not ${isMissed} then ${reachedAt} end)`,
      sql`(case when ${isMissed} then ${dueAt} end)`,
    ] as const;
  };
  const [responseMet, responseMissed] = outcomes(
    sql`t.first_response_due_at`,
    sql`t.paused_at`,
    sql`t.first_response_at`,
  );
  const [resolutionMet, resolutionMissed] = outcomes(
    sql`t.expected_resolution_at`,
    sql`case when not t.is_resolution_fixed then t.paused_at end`,
    sql`t.closed_at`,
  );
  return { responseMet, responseMissed, resolutionMet, resolutionMissed };
}
