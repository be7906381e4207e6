import type { Ticket } from '../../../platform/database/generated/client.ts';
import type { Entity } from '../../../platform/entities/entity.ts';
import type { Model } from '../../../platform/entities/model.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { richTextType } from '../../../platform/graphql/value-types.ts';
import { builder } from '../builder.ts';
import { categories, priorities, statuses, subCategories } from '../classification/entities.ts';
import { ContactType, CustomerType, UserType } from '../directory.ts';
import { origin } from '../origin.ts';
import { teams } from '../teams/team.ts';
import { contactsOf } from './contacts.ts';
import { tickets } from './ticket.ts';

type Link = keyof Ticket & `${string}Id`;

declareEntity(builder, tickets, {
  description: "A customer's request, and the work on it.",
  fields(t) {
    const own = <M extends Model>(entity: Entity<M>, column: Link, description?: string) =>
      t.field({
        description,
        type: typeOf(builder, entity),
        nullable: true,
        resolve: (ticket, _, context) => entity.load(context, ticket[column]) as never,
      });
    const foreign = (type: typeof UserType, column: Link, description?: string) =>
      t.field({ description, type, nullable: true, resolve: (ticket) => referenceTo(ticket[column]) });
    const instant = { type: 'DateTime', nullable: true } as const;

    return {
      number: t.exposeString('number', { description: 'Six characters, none of which looks like another.' }),
      subject: t.exposeString('subject'),
      body: t.expose('body', {
        type: richTextType(builder),
        description: 'The opening request. Later messages are in `messages`.',
      }),
      origin: t.expose('origin', { type: enumType(builder, origin) }),
      tags: t.exposeStringList('tags'),

      customer: foreign(CustomerType, 'customerId'),
      contact: foreign(ContactType, 'contactId', 'The main contact.'),
      contacts: t.field({
        description: 'Everyone who gets the replies, the main contact included.',
        type: [ContactType],
        nullable: true,
        resolve: (ticket, _, context) => contactsOf(context, ticket.id),
      }),
      team: own(teams, 'teamId'),
      assignee: foreign(UserType, 'assigneeId'),
      assignedBy: foreign(UserType, 'assignedById'),
      openedBy: foreign(UserType, 'openedById', 'Null when the customer wrote in.'),
      status: own(statuses, 'statusId'),
      priority: own(priorities, 'priorityId'),
      category: own(categories, 'categoryId'),
      subCategory: own(subCategories, 'subCategoryId'),
      mergedInto: own(tickets, 'mergedIntoId', 'The ticket that took over its content.'),

      isOpen: t.exposeBoolean('isOpen'),
      isOverdue: t.boolean({
        description: 'Open, and past `dueAt`.',
        resolve: (ticket, _, { clock }) => ticket.dueAt < clock.now(),
      }),
      isBillable: t.exposeBoolean('isBillable', {
        description: 'Whether its time outside a contract is to be invoiced.',
      }),
      isBilled: t.exposeBoolean('isBilled', {
        description: 'Its time outside a contract is marked as invoiced, and is not billed again.',
      }),
      hasUnreadReplies: t.exposeBoolean('hasUnreadReplies', {
        description: 'The customer wrote something that no agent has seen.',
      }),
      messageCount: t.exposeInt('messageCount', { description: 'Notes included, the opening request not.' }),

      openedAt: t.expose('openedAt', { type: 'DateTime' }),
      expectedResolutionAt: t.expose('expectedResolutionAt', { type: 'DateTime' }),
      assignedAt: t.expose('assignedAt', instant),
      firstResponseAt: t.expose('firstResponseAt', {
        ...instant,
        description: 'When a user first answered. Notes and automatic replies do not count.',
      }),
      lastMessageAt: t.expose('lastMessageAt', instant),
      awaitingReplySince: t.expose('awaitingReplySince', {
        ...instant,
        description: 'Since when the customer has waited for an answer. Null once there is one.',
      }),
      closureRequestedAt: t.expose('closureRequestedAt', {
        ...instant,
        description: 'Set while a closure is pending.',
      }),
      closedAt: t.expose('closedAt', instant),
    };
  },
});
