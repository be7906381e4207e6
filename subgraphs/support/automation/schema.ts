import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { origin } from '../origin.ts';
import { automationCommand, automationEvent, ruleFields, type Action, type Condition } from './inputs.ts';
import { actionsOf, conditionsOf, rules } from './rule.ts';
import { createRule, updateRule } from './save-rule.ts';

const nullable = { nullable: true } as const;
const permission = 'support:manage';

const AutomationCondition = builder.objectRef<Condition>('AutomationCondition').implement({
  description: 'One test of a ticket. One of its nullable fields is set, as in `AutomationConditionInput`.',
  permission: rules.permission,
  fields: (t) => ({
    isNegated: t.boolean({ resolve: ({ isNegated = false }) => isNegated }),
    subjectContains: t.exposeString('subjectContains', nullable),
    textContains: t.exposeString('textContains', nullable),
    hasTag: t.exposeString('hasTag', nullable),
    contactDomain: t.exposeString('contactDomain', nullable),
    origin: t.expose('origin', { type: enumType(builder, origin), nullable: true }),
    customerId: t.exposeID('customerId', nullable),
    teamId: t.exposeID('teamId', nullable),
    assigneeId: t.exposeID('assigneeId', nullable),
    statusId: t.exposeID('statusId', nullable),
    priorityId: t.exposeID('priorityId', nullable),
    categoryId: t.exposeID('categoryId', nullable),
    subCategoryId: t.exposeID('subCategoryId', nullable),
    isOpen: t.exposeBoolean('isOpen', nullable),
    isAssigned: t.exposeBoolean('isAssigned', nullable),
    hasTeam: t.exposeBoolean('hasTeam', nullable),
    isBillable: t.exposeBoolean('isBillable', nullable),
  }),
});

const AutomationAction = builder.objectRef<Action>('AutomationAction').implement({
  description: 'One thing that a rule does. One field is set, as in `AutomationActionInput`.',
  permission: rules.permission,
  fields: (t) => ({
    statusId: t.exposeID('statusId', nullable),
    priorityId: t.exposeID('priorityId', nullable),
    categoryId: t.exposeID('categoryId', nullable),
    subCategoryId: t.exposeID('subCategoryId', nullable),
    teamId: t.exposeID('teamId', nullable),
    assigneeId: t.exposeID('assigneeId', nullable),
    addTag: t.exposeString('addTag', nullable),
    removeTag: t.exposeString('removeTag', nullable),
    isBillable: t.exposeBoolean('isBillable', nullable),
    resolveWithinMinutes: t.exposeInt('resolveWithinMinutes', nullable),
    replyTemplateId: t.exposeID('replyTemplateId', nullable),
    noteTemplateId: t.exposeID('noteTemplateId', nullable),
    notifyUserId: t.exposeID('notifyUserId', nullable),
    notifyTeamId: t.exposeID('notifyTeamId', nullable),
    command: t.expose('command', { type: enumType(builder, automationCommand), nullable: true }),
  }),
});

const type = declareEntity(builder, rules, {
  description:
    'On an event, when its conditions hold, a rule acts on the ticket. What it does sets off no rule.',
  fields: (t) => ({
    name: t.exposeString('name'),
    event: t.expose('event', { type: enumType(builder, automationEvent) }),
    isEnabled: t.exposeBoolean('isEnabled'),
    position: t.exposeInt('position', { description: 'Lower runs first.' }),
    conditions: t.field({ type: [AutomationCondition], resolve: conditionsOf }),
    actions: t.field({ type: [AutomationAction], resolve: actionsOf }),
    lastError: t.exposeString('lastError', {
      nullable: true,
      description:
        'Why it could not act. Null once it has acted again, or its conditions or actions are saved.',
    }),
    lastErrorAt: t.expose('lastErrorAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, rules, {
  filter: { event: automationEvent, isEnabled: z.boolean() },
  sort: { POSITION: 'position', NAME: 'searchText' },
  defaultSort: { field: 'POSITION', direction: 'ASC' },
});

mutation(builder, 'createAutomationRule', {
  description: 'Adds a rule. It acts on what happens from now on.',
  permission,
  type,
  args: { input: input('CreateAutomationRuleInput', 'A new automation rule.', ruleFields) },
  resolve: (tx, args) => createRule(tx, args.input),
});

mutation(builder, 'updateAutomationRule', {
  description: 'Changes a rule. A list that is given replaces the one before.',
  permission,
  type,
  args: { id, input: updateInput('UpdateAutomationRuleInput', ruleFields) },
  resolve: (tx, args) => updateRule(tx, args.id, args.input),
});

mutation(builder, 'deleteAutomationRule', {
  description: "Deletes a rule, and returns its id. Tickets' histories keep its name.",
  permission,
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => rules.delete(tx, await rules.lock(tx, args.id)),
});
