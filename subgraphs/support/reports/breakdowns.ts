import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { figuresBy, type Figures } from './figures.ts';
import type { Scope } from './inputs.ts';

export const MAX_GROUPS = 100;

const DIMENSIONS = {
  status: { column: sql`status_id`, table: 'support.ticket_statuses', color: sql`color` },
  priority: { column: sql`priority_id`, table: 'support.ticket_priorities', color: sql`color` },
  category: { column: sql`category_id`, table: 'support.ticket_categories', color: sql`null` },
  team: { column: sql`team_id`, table: 'support.teams', color: sql`null` },
  assignee: { column: sql`assignee_id`, table: 'directory.users', color: sql`null` },
  serviceLevel: { column: sql`service_level_id`, table: 'support.service_levels', color: sql`null` },
  customer: { column: sql`customer_id`, table: 'directory.customers', color: sql`null` },
};

export type Dimension = keyof typeof DIMENSIONS;

export interface Group {
  id: string | null;
  name: string | null;
  color: string | null;
  figures: Figures;
}

/** Tickets count where they are now, not where they were at the time. */
export async function breakDown(
  context: Context,
  scope: Scope,
  by: Dimension,
  limit: number | null = MAX_GROUPS,
): Promise<Group[]> {
  const dimension = DIMENSIONS[by];
  const groups = await figuresBy(context, scope, dimension.column, limit);
  const records = await context.db.$sql<Omit<Group, 'figures'>>(
    (own) => sql`
      select id::text, name, ${dimension.color}::text as color from ${own(dimension)} named
      where id = any(${groups.flatMap(({ key }) => key ?? [])}::uuid[])`,
  );
  const byId = new Map(records.map((record) => [record.id, record]));
  return groups.map((figures) => ({ id: null, name: null, color: null, ...byId.get(figures.key), figures }));
}
