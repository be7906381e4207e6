import { z } from 'zod';
import type { AutomationEvent } from '../../../platform/database/generated/client.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { blankable, domainName, id, line } from '../../../platform/input/fields.ts';
import { origin } from '../origin.ts';

const MAX_ROWS = 20;
const MINUTES_IN_A_YEAR = 525_600;

export const automationEvent = enumeration<AutomationEvent>('AutomationEvent', 'What sets a rule off.', {
  TICKET_CREATED: 'A ticket is opened, and is still open.',
  TICKET_UPDATED: "A ticket's fields or contacts change, or it is freed or reopened.",
  TICKET_ASSIGNED: 'A ticket is given to a user, also as it is opened.',
  TICKET_CLOSED: undefined,
  CUSTOMER_MESSAGE: 'A customer writes on a ticket that exists.',
  AGENT_MESSAGE: 'Staff reply. Notes and automatic messages do not count.',
});

export const automationCommand = enumeration('AutomationCommand', 'An action that needs no value.', {
  NOTIFY_ASSIGNEE: undefined,
  NOTIFY_TEAM: "Tells the members of the ticket's own team.",
  FREE: 'Takes the ticket from its assignee.',
  CLOSE: undefined,
  REOPEN: undefined,
});

const tag = blankable(line(50).toLowerCase());
const phrase = blankable(line(200));

const tests = {
  subjectContains: phrase.describe('Case and accents do not matter.'),
  textContains: phrase.describe(
    'Looks in the message that set the rule off, or else in the opening request.',
  ),
  hasTag: tag,
  contactDomain: blankable(domainName).describe("The domain of the main contact's mail address."),
  origin: origin.optional().describe('How the ticket came in.'),
  customerId: id.optional(),
  teamId: id.optional(),
  assigneeId: id.optional(),
  statusId: id.optional(),
  priorityId: id.optional(),
  categoryId: id.optional(),
  subCategoryId: id.optional(),
  isOpen: z.boolean().optional(),
  isAssigned: z.boolean().optional(),
  hasTeam: z.boolean().optional(),
  isBillable: z.boolean().optional(),
};

const deeds = {
  statusId: id.optional(),
  priorityId: id.optional(),
  categoryId: id.optional(),
  subCategoryId: id.optional(),
  teamId: id.optional(),
  assigneeId: id.optional(),
  addTag: tag,
  removeTag: tag,
  isBillable: z.boolean().optional(),
  resolveWithinMinutes: z
    .int()
    .min(1)
    .max(MINUTES_IN_A_YEAR)
    .optional()
    .describe("Sets the expected resolution, counted from the ticket's opening."),
  replyTemplateId: id.optional().describe("Replies to the ticket's contacts from this template."),
  noteTemplateId: id.optional().describe('Adds an internal note from this reply template.'),
  notifyUserId: id.optional(),
  notifyTeamId: id.optional(),
  command: automationCommand.optional(),
};

const givesOneOf = (fields: object) => (row: Record<string, unknown>) =>
  Object.keys(fields).filter((name) => (row[name] ?? null) !== null).length === 1;

const condition = input(
  'AutomationConditionInput',
  'One test of a ticket. Give exactly one field besides `isNegated`.',
  {
    ...tests,
    isNegated: z.boolean().optional().describe('True makes the condition hold when the test fails.'),
  },
).refine(givesOneOf(tests), 'A condition tests exactly one thing.');

const action = input('AutomationActionInput', 'One thing to do. Give exactly one field.', deeds).refine(
  givesOneOf(deeds),
  'An action does exactly one thing.',
);

export const ruleFields = {
  name: line(100).describe("Tickets' histories show it."),
  event: automationEvent,
  isEnabled: z.boolean().optional().describe('True by default.'),
  position: z.int().min(0).max(1_000_000).optional().describe('Lower runs first. A new rule goes last.'),
  conditions: z
    .array(condition)
    .max(MAX_ROWS)
    .optional()
    .describe('All must hold. With none, the rule always acts.'),
  actions: z
    .array(action)
    .min(1, 'Add at least one action.')
    .max(MAX_ROWS)
    .describe('Done in order: all or none.'),
};

export type Condition = z.output<typeof condition>;
export type Action = z.output<typeof action>;
