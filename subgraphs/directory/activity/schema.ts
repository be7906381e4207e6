import { z } from 'zod';
import { can } from '../../../platform/access/caller.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { DomainEvent } from '../../../platform/events/publish.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { subscription } from '../../../platform/graphql/operations.ts';
import { id, instant, line } from '../../../platform/input/fields.ts';
import { apiKeys } from '../api-keys/api-key.ts';
import { builder } from '../builder.ts';
import { users } from '../users/user.ts';

const auditEntries = new Entity({
  model: 'AuditEntry',
  table: 'platform.audit_entries',
  permission: 'audit:read',
  label: (entry) => entry.entityLabel,
  search: ['entityLabel', 'entityType', 'action'],
});

declareEntity(builder, auditEntries, {
  description: 'One change: who made it, to what, and the values before and after.',
  fields: (t) => ({
    entityType: t.exposeString('entityType', {
      description: 'The type of the changed record, like `Customer`.',
    }),
    entityId: t.exposeID('entityId'),
    entityLabel: t.exposeString('entityLabel', { description: 'What the record was called at the time.' }),
    action: t.exposeString('action', { description: 'Like `created`, `updated`, `deleted` or `closed`.' }),
    actor: t.field({
      description: 'Null when Ledgerdesk acted by itself.',
      type: typeOf(builder, users),
      nullable: true,
      resolve: (entry, _, context) => users.load(context, entry.actorId),
    }),
    cause: t.exposeString('cause', {
      nullable: true,
      description: 'What acted, where no user did: the name of an automation rule.',
    }),
    apiKey: t.field({
      description: 'The key that the actor used, if any.',
      type: typeOf(builder, apiKeys),
      nullable: true,
      resolve: (entry, _, context) => apiKeys.load(context, entry.apiKeyId),
    }),
    requestId: t.exposeString('requestId', { description: "Finds the request in the server's log." }),
    before: t.expose('before', { type: 'JSON', description: 'The old values of the fields that changed.' }),
    after: t.expose('after', { type: 'JSON', description: 'Their new values. Secrets are never shown.' }),
  }),
});

declareReads(builder, auditEntries, {
  filter: {
    entityType: line(100),
    entityId: id,
    actorId: id,
    action: line(100),
    since: instant.describe('Made at or after this instant.'),
    until: instant.describe('Made before this instant.'),
  },
  where: ({ since, until, ...equal }) => ({ ...equal, createdAt: { gte: since, lt: until } }),
});

subscription(builder, 'recordChanged', {
  description:
    'Names each record that changes, of any type that the caller may read. It is a cue to refetch.',
  permission: 'directory:read',
  type: builder.objectRef<DomainEvent>('RecordChange').implement({
    description: 'A committed change to one record.',
    permission: 'directory:read',
    fields: (t) => ({
      entityType: t.exposeString('entity', { description: 'Like `Ticket`.' }),
      entityId: t.exposeID('id'),
      kind: t.expose('kind', {
        type: builder.enumType('ChangeKind', {
          description: 'What became of a record.',
          values: ['CREATED', 'UPDATED', 'DELETED'] as const,
        }),
      }),
      action: t.exposeString('action', { description: 'As the audit log calls it.' }),
    }),
  }),
  args: { entityTypes: z.array(line(100)).max(100).optional().describe('Only records of these types.') },
  select: (event, { entityTypes }, { caller }) =>
    event.permission && can(caller, event.permission) && (entityTypes?.includes(event.entity) ?? true)
      ? event
      : undefined,
  resolve: (_, event) => event,
});
