import { auditTrailOf } from '../../../platform/entities/audit.ts';
import type { AuditEntry } from '../../../platform/database/generated/client.ts';
import { referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { builder } from '../builder.ts';
import { UserType } from '../directory.ts';
import { tickets } from '../tickets/ticket.ts';
import { describeChanges, type FieldChange } from './describe-changes.ts';

const MAX_ENTRIES = 200;
const permission = 'support:read';

const TicketFieldChange = builder.objectRef<FieldChange>('TicketFieldChange').implement({
  description: 'One field that changed. Records are given by their names.',
  permission,
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Like `assignee` or `priority`.' }),
    before: t.exposeString('before', { nullable: true }),
    after: t.exposeString('after', { nullable: true }),
  }),
});

const TicketHistoryEntry = builder.objectRef<AuditEntry>('TicketHistoryEntry').implement({
  description: 'One thing that was done to a ticket.',
  permission,
  fields: (t) => ({
    id: t.exposeID('id'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    action: t.exposeString('action', { description: 'Like `assigned`, `closed` or `messageAdded`.' }),
    actor: t.field({ type: UserType, nullable: true, resolve: (entry) => referenceTo(entry.actorId) }),
    cause: t.exposeString('cause', {
      nullable: true,
      description: 'The name of the automation rule that acted, if one did.',
    }),
    changes: t.field({
      type: [TicketFieldChange],
      resolve: (entry, _, context) => describeChanges(context, entry),
    }),
  }),
});

builder.objectField(typeOf(builder, tickets), 'history', (t) =>
  t.field({
    description: `The last ${MAX_ENTRIES} things that were done to the ticket, oldest first.`,
    type: [TicketHistoryEntry],
    resolve: (ticket, _, context) => auditTrailOf(context, ticket.id, MAX_ENTRIES),
  }),
);
