import { z } from 'zod';
import type { TicketStatusTrigger } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, color, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { categories, priorities, statuses, subCategories } from './entities.ts';

const trigger = enumeration<TicketStatusTrigger>(
  'TicketStatusTrigger',
  'When a ticket takes a status by itself.',
  {
    TICKET_OPENED: undefined,
    AGENT_REPLIED: 'Notes do not count.',
    CUSTOMER_REPLIED: undefined,
  },
);

const name = line(100);
const position = z.int().min(0).max(1_000_000).optional().describe('Lower comes first.');
const isDefault = z.boolean().optional().describe('Setting it takes it from the one that had it.');
const writePermission = 'support:manage';
const list = {
  sort: { POSITION: 'position', NAME: 'searchText' },
  defaultSort: { field: 'POSITION', direction: 'ASC' },
} as const;

declareReferenceTable(builder, statuses, {
  description: 'A stage of the work on a ticket. Whether the ticket is open is kept apart from it.',
  writePermission,
  input: {
    name,
    color: blankable(color),
    position,
    trigger: trigger.nullish().describe('Setting it takes it from the status that had it.'),
  },
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    color: t.exposeString('color', { description: 'Like `#1a7f64`.', nullable: true }),
    position: t.exposeInt('position'),
    trigger: t.expose('trigger', {
      description: 'When a ticket takes it by itself. Null if only staff and rules set it.',
      type: enumType(builder, trigger),
      nullable: true,
    }),
  }),
  async beforeSave(tx, values, current) {
    const holder =
      values.trigger && (await tx.db.ticketStatus.findFirst({ where: { trigger: values.trigger } }));
    if (holder && holder.id !== current?.id) await statuses.update(tx, holder, { trigger: null });
  },
  async beforeDelete(tx, status) {
    await tx.db.ticket.updateMany({ where: { statusId: status.id }, data: { statusId: null } });
  },
});

declareReferenceTable(builder, priorities, {
  description: 'How pressing a ticket is. A higher position is more pressing.',
  writePermission,
  input: { name, color: blankable(color), position, isDefault },
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    color: t.exposeString('color', { description: 'Like `#1a7f64`.', nullable: true }),
    position: t.exposeInt('position'),
    isDefault: t.exposeBoolean('isDefault'),
  }),
  async beforeSave(tx, values, current) {
    const holder = values.isDefault && (await tx.db.ticketPriority.findFirst({ where: { isDefault: true } }));
    if (holder && holder.id !== current?.id) await priorities.update(tx, holder, { isDefault: false });
  },
});

declareReferenceTable(builder, categories, {
  description: 'What a ticket is about.',
  writePermission,
  input: { name, position, isDefault },
  list,
  fields: (t) => ({
    name: t.exposeString('name'),
    position: t.exposeInt('position'),
    isDefault: t.exposeBoolean('isDefault'),
  }),
  async beforeSave(tx, values, current) {
    const holder = values.isDefault && (await tx.db.ticketCategory.findFirst({ where: { isDefault: true } }));
    if (holder && holder.id !== current?.id) await categories.update(tx, holder, { isDefault: false });
  },
});

declareReferenceTable(builder, subCategories, {
  description: 'A part of a category. Each category can have one default.',
  writePermission,
  input: { categoryId: id, name, position, isDefault, priorityId: id.nullish() },
  list: { ...list, filter: { categoryId: id } },
  fields: (t) => ({
    name: t.exposeString('name'),
    position: t.exposeInt('position'),
    isDefault: t.exposeBoolean('isDefault'),
    category: t.field({
      type: typeOf(builder, categories),
      resolve: (row, _, context) => categories.require(context, row.categoryId),
    }),
    priority: t.field({
      description: 'What its new tickets get, unless they name a priority.',
      type: typeOf(builder, priorities),
      nullable: true,
      resolve: (row, _, context) => priorities.load(context, row.priorityId),
    }),
  }),
  async beforeSave(tx, values, current) {
    await categories.requireIfGiven(tx, values.categoryId, 'categoryId');
    await priorities.requireIfGiven(tx, values.priorityId, 'priorityId');
    const { categoryId, isDefault: willBeDefault } = { ...current, ...values };
    const holder =
      willBeDefault && (await tx.db.ticketSubCategory.findFirst({ where: { categoryId, isDefault: true } }));
    if (holder && holder.id !== current?.id) await subCategories.update(tx, holder, { isDefault: false });
    if (current && categoryId !== current.categoryId) {
      await tx.db.ticket.updateMany({ where: { subCategoryId: current.id }, data: { categoryId } });
    }
  },
}).list.addTo(typeOf(builder, categories), 'subCategories', {
  description: 'The parts of this category.',
  where: (category) => ({ categoryId: category.id }),
});
