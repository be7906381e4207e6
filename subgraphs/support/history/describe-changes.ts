import type { Context } from '../../../platform/context.ts';
import type { AuditEntry } from '../../../platform/database/generated/client.ts';
import { loadOne } from '../../../platform/loader.ts';
import { categories, priorities, statuses, subCategories } from '../classification/entities.ts';
import { contracts } from '../contracts/contract.ts';
import { serviceLevels } from '../service-levels/service-level.ts';
import { teams } from '../teams/team.ts';
import { tickets } from '../tickets/ticket.ts';

export interface FieldChange {
  field: string;
  before: string | null;
  after: string | null;
}

const byIds = (ids: string[]) => ({ where: { id: { in: ids } }, select: { id: true, name: true } });
const loadUser = loadOne(
  ({ db }, ids) => db.user.findMany(byIds(ids)),
  ({ id }) => id,
);
const loadCustomer = loadOne(
  ({ db }, ids) => db.customer.findMany(byIds(ids)),
  ({ id }) => id,
);

/** The links that the history shows, and how to name what they point to. */
const LINKS: Record<string, (context: Context, id: string) => Promise<{ name: string | undefined } | null>> =
  {
    assigneeId: loadUser,
    customerId: loadCustomer,
    contractId: (context, id) => contracts.load(context, id),
    serviceLevelId: (context, id) => serviceLevels.load(context, id),
    teamId: (context, id) => teams.load(context, id),
    statusId: (context, id) => statuses.load(context, id),
    priorityId: (context, id) => priorities.load(context, id),
    categoryId: (context, id) => categories.load(context, id),
    subCategoryId: (context, id) => subCategories.load(context, id),
    mergedIntoId: async (context, id) => ({ name: (await tickets.load(context, id))?.number }),
  };

/** The plain values that it shows. The rest is bookkeeping, or is told by the action itself. */
const VALUES = [
  'subject',
  'tags',
  'contacts',
  'ticket',
  'isBillable',
  'isBilled',
  'openedAt',
  'expectedResolutionAt',
];

type Snapshot = Record<string, string | boolean | string[] | null | undefined>;

export function describeChanges(context: Context, entry: AuditEntry): Promise<FieldChange[]> {
  const [before, after] = [entry.before as Snapshot, entry.after as Snapshot];
  const columns = ['created', 'recorded'].includes(entry.action)
    ? []
    : Object.keys(after).filter((column) => column in LINKS || VALUES.includes(column));

  async function shown(column: string, value: Snapshot[string]): Promise<string | null> {
    const text = [value ?? []].flat().join(', ');
    if (!text) return null;
    return column in LINKS ? ((await LINKS[column]?.(context, text))?.name ?? null) : text;
  }

  return Promise.all(
    columns.map(async (column) => {
      const [old, current] = await Promise.all([shown(column, before[column]), shown(column, after[column])]);
      return { field: column.replace(/Id$/, ''), before: old, after: current };
    }),
  );
}
