import type { Context } from '../../../platform/context.ts';
import type { AutomationRule } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { categories, priorities, statuses, subCategories } from '../classification/entities.ts';
import { requireActiveUsers } from '../directory.ts';
import { teams } from '../teams/team.ts';
import { replyTemplates } from '../templates/template.ts';
import type { Action, Condition } from './inputs.ts';

export const rules = new Entity({
  model: 'AutomationRule',
  table: 'support.automation_rules',
  permission: 'support:read',
  label: ({ name }) => name,
  search: ['name'],
});

// Only validated input is written to these columns.
export const conditionsOf = (rule: AutomationRule): Condition[] => rule.conditions as Condition[];
export const actionsOf = (rule: AutomationRule): Action[] => rule.actions as Action[];

type Require = (context: Context, id: string, path: string) => Promise<unknown>;
type Link = Extract<keyof Condition | keyof Action, `${string}Id`>;

const user: Require = (context, id, path) => requireActiveUsers(context, [id], path);
const LINKS: Record<Link, Require> = {
  customerId: requireCustomer,
  assigneeId: user,
  notifyUserId: user,
  teamId: teams.require.bind(teams),
  notifyTeamId: teams.require.bind(teams),
  statusId: statuses.require.bind(statuses),
  priorityId: priorities.require.bind(priorities),
  categoryId: categories.require.bind(categories),
  subCategoryId: subCategories.require.bind(subCategories),
  replyTemplateId: replyTemplates.require.bind(replyTemplates),
  noteTemplateId: replyTemplates.require.bind(replyTemplates),
};

/** Throws, with the row's path, if a row names something that is gone or a user who is deactivated. */
export async function checkLinks(
  context: Context,
  list: 'conditions' | 'actions',
  rows: (Condition | Action)[] = [],
): Promise<void> {
  for (const [index, row] of rows.entries()) {
    for (const [field, value] of Object.entries(row)) {
      if (field in LINKS && typeof value === 'string')
        await LINKS[field as Link](context, value, `${list}.${index}.${field}`);
    }
  }
}
