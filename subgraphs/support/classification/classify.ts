import type { Context } from '../../../platform/context.ts';
import type { Ticket, TicketStatusTrigger } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { categories, priorities, statuses, subCategories } from './entities.ts';

export type Classification = Partial<
  Pick<Ticket, 'statusId' | 'priorityId' | 'categoryId' | 'subCategoryId'>
>;

/** The status that a ticket takes on this occasion, if one is set for it. */
export async function statusIdOn({ db }: Context, trigger: TicketStatusTrigger): Promise<string | undefined> {
  return (await db.ticketStatus.findFirst({ where: { trigger } }))?.id;
}

/** Checks the ids, and keeps category and sub-category in step: naming only one of them settles the other. */
export async function reclassify(
  context: Context,
  given: Classification,
  current: Classification = {},
): Promise<Classification> {
  const { statusId, priorityId, categoryId, subCategoryId } = given;
  await statuses.requireIfGiven(context, statusId, 'statusId');
  await priorities.requireIfGiven(context, priorityId, 'priorityId');
  await categories.requireIfGiven(context, categoryId, 'categoryId');
  const subCategory = await subCategories.requireIfGiven(context, subCategoryId, 'subCategoryId');

  if (subCategory && categoryId !== undefined && categoryId !== subCategory.categoryId) {
    throw invalidField('subCategoryId', `${subCategory.name} belongs to another category.`);
  }
  if (subCategory) return { statusId, priorityId, subCategoryId, categoryId: subCategory.categoryId };

  const isMoved =
    categoryId !== undefined && categoryId !== current.categoryId && subCategoryId === undefined;
  if (!isMoved) return { statusId, priorityId, categoryId, subCategoryId };
  const fallback = categoryId
    ? await context.db.ticketSubCategory.findFirst({ where: { categoryId, isDefault: true } })
    : null;
  return { statusId, priorityId, categoryId, subCategoryId: fallback?.id ?? null };
}

/** A new ticket's classification: what is given, and the defaults for the rest. */
export async function classify(context: Context, given: Classification): Promise<Classification> {
  const { db } = context;
  const where = { isDefault: true };
  const isUnplaced = !given.categoryId && !given.subCategoryId;
  const categoryId = isUnplaced ? (await db.ticketCategory.findFirst({ where }))?.id : given.categoryId;
  const chosen = await reclassify(context, { ...given, categoryId });

  return {
    ...chosen,
    statusId: chosen.statusId ?? (await statusIdOn(context, 'TICKET_OPENED')),
    priorityId:
      chosen.priorityId ??
      (await subCategories.load(context, chosen.subCategoryId))?.priorityId ??
      (await db.ticketPriority.findFirst({ where }))?.id,
  };
}
