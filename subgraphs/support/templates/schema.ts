import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';
import { builder } from '../builder.ts';
import { categories, priorities } from '../classification/entities.ts';
import { teams } from '../teams/team.ts';
import { subject, tags } from '../tickets/inputs.ts';
import { tickets } from '../tickets/ticket.ts';
import { checkTemplate } from './check-template.ts';
import {
  renderReply,
  renderTicket,
  replyTemplates,
  ticketTemplates,
  type RenderedTicket,
} from './template.ts';
import { needsTicket, VARIABLES } from './variables.ts';

const permission = 'support:read';
const writePermission = 'support:write';
const name = line(100);
const list = { sort: { NAME: 'searchText' }, defaultSort: { field: 'NAME', direction: 'ASC' } } as const;

declareReferenceTable(builder, replyTemplates, {
  description: 'A prepared reply, which may hold variables like `{{ticket.number}}`.',
  writePermission,
  input: { name, content: nonBlankRichText.superRefine(checkTemplate({ hasTicket: true })) },
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    content: t.expose('content', { type: richTextType(builder) }),
  }),
});

declareReferenceTable(builder, ticketTemplates, {
  description: 'A prepared ticket. Its subject and body may hold variables like `{{customer.name}}`.',
  writePermission,
  input: {
    name,
    subject: subject.superRefine(checkTemplate({ hasTicket: false })),
    body: nonBlankRichText.superRefine(checkTemplate({ hasTicket: false })),
    tags: tags.optional(),
    teamId: id.nullish(),
    priorityId: id.nullish(),
    categoryId: id.nullish(),
  },
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    subject: t.exposeString('subject'),
    body: t.expose('body', { type: richTextType(builder) }),
    tags: t.exposeStringList('tags'),
    team: t.field({
      type: typeOf(builder, teams),
      nullable: true,
      resolve: (row, _, context) => teams.load(context, row.teamId),
    }),
    priority: t.field({
      type: typeOf(builder, priorities),
      nullable: true,
      resolve: (row, _, context) => priorities.load(context, row.priorityId),
    }),
    category: t.field({
      type: typeOf(builder, categories),
      nullable: true,
      resolve: (row, _, context) => categories.load(context, row.categoryId),
    }),
  }),
  async beforeSave(tx, values) {
    await teams.requireIfGiven(tx, values.teamId, 'teamId');
    await priorities.requireIfGiven(tx, values.priorityId, 'priorityId');
    await categories.requireIfGiven(tx, values.categoryId, 'categoryId');
  },
});

const addressee = { customerId: id.optional(), contactId: id.optional() };

query(builder, 'renderReplyTemplate', {
  description: 'A reply template, filled in for a ticket or a customer. Nothing is sent.',
  permission,
  type: richTextType(builder),
  args: { templateId: id, ticketId: id.optional(), ...addressee },
  async resolve(context, { templateId, ticketId, ...rest }) {
    const template = await replyTemplates.require(context, templateId, 'templateId');
    const ticket = await tickets.requireIfGiven(context, ticketId, 'ticketId');
    return renderReply(context, template, { ticket, ...rest });
  },
});

query(builder, 'renderTicketTemplate', {
  description: 'A ticket template, filled in for a customer or a contact. No ticket is opened.',
  permission,
  type: builder.objectRef<RenderedTicket>('RenderedTicketTemplate').implement({
    description: 'What a new ticket starts with. Its team, priority, category and tags are in `template`.',
    permission,
    fields: (t) => ({
      template: t.expose('template', { type: typeOf(builder, ticketTemplates) }),
      subject: t.exposeString('subject'),
      body: t.expose('body', { type: richTextType(builder) }),
    }),
  }),
  args: { templateId: id, ...addressee },
  resolve: async (context, { templateId, ...rest }) =>
    renderTicket(context, await ticketTemplates.require(context, templateId, 'templateId'), rest),
});

query(builder, 'templateVariables', {
  description: 'The variables that templates can use.',
  permission,
  type: [
    builder.objectRef<[string, string]>('TemplateVariable').implement({
      description: 'Written `{{name}}` in a template, or `{{name|fallback}}` for when it has no value.',
      permission,
      fields: (t) => ({
        name: t.string({ resolve: ([variable]) => variable }),
        description: t.string({ resolve: ([, description]) => description }),
        needsTicket: t.boolean({
          description: 'True if only reply templates can use it.',
          resolve: ([variable]) => needsTicket(variable),
        }),
      }),
    }),
  ] as const,
  resolve: () => Object.entries(VARIABLES),
});
