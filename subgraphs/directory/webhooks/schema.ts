import { z } from 'zod';
import type { WebhookDisabledReason } from '../../../platform/database/generated/client.ts';
import { webhookCatalogue, type WebhookEvent } from '../../../platform/events/webhook-event.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { createEndpoint, rotateSecret, updateEndpoint, type IssuedEndpoint } from './change-endpoint.ts';
import { webhookEndpoints } from './entities.ts';

const permission = 'organization:manage';

const disabledReason = enumeration<WebhookDisabledReason>(
  'WebhookDisabledReason',
  'Why Ledgerdesk switched an endpoint off.',
  {
    GONE: 'It answered 410.',
    FAILING: 'It took nothing for days.',
  },
);

const fields = {
  url: line(2000),
  description: blankable(line(200)),
  eventTypes: z
    .array(line(100))
    .min(1, 'Choose at least one event.')
    .max(200)
    .describe('Names from `webhookEventTypes`.'),
  isEnabled: z.boolean().optional(),
};

const Endpoint = declareEntity(builder, webhookEndpoints, {
  description: 'A URL to which events are posted.',
  fields: (t) => ({
    url: t.exposeString('url'),
    description: t.exposeString('description', { nullable: true }),
    eventTypes: t.exposeStringList('eventTypes'),
    isEnabled: t.exposeBoolean('isEnabled'),
    disabledReason: t.expose('disabledReason', {
      type: enumType(builder, disabledReason),
      nullable: true,
      description: 'Null unless Ledgerdesk switched it off.',
    }),
    failingSince: t.expose('failingSince', {
      type: 'DateTime',
      nullable: true,
      description: 'The first failure since the last success.',
    }),
  }),
});

declareReads(builder, webhookEndpoints, { filter: { isEnabled: z.boolean() }, sort: { URL: 'searchText' } });

const Issued = builder.objectRef<IssuedEndpoint>('IssuedWebhookEndpoint').implement({
  description: 'An endpoint, with its new secret.',
  permission,
  fields: (t) => ({
    webhookEndpoint: t.expose('webhookEndpoint', { type: Endpoint }),
    secret: t.exposeString('secret', { description: 'Verifies the signatures. It is never shown again.' }),
  }),
});

query(builder, 'webhookEventTypes', {
  description: 'The events that an endpoint can ask for.',
  permission,
  type: [
    builder.objectRef<WebhookEvent>('WebhookEventType').implement({
      description: 'A kind of event.',
      permission,
      fields: (t) => ({
        name: t.exposeString('name'),
        description: t.exposeString('description'),
        fields: t.exposeStringList('fields', { description: 'The keys of its `data`.' }),
      }),
    }),
  ],
  resolve: (context) => webhookCatalogue(context),
});

mutation(builder, 'createWebhookEndpoint', {
  description: 'Adds an endpoint, and gives its secret.',
  permission,
  type: Issued,
  args: { input: input('CreateWebhookEndpointInput', 'A new webhook endpoint.', fields) },
  resolve: (tx, args) => createEndpoint(tx, args.input),
});

mutation(builder, 'updateWebhookEndpoint', {
  description: 'Changes an endpoint, or switches it on or off.',
  permission,
  type: Endpoint,
  args: { id, input: updateInput('UpdateWebhookEndpointInput', fields) },
  resolve: (tx, args) => updateEndpoint(tx, args.id, args.input),
});

mutation(builder, 'deleteWebhookEndpoint', {
  description: 'Deletes an endpoint with its deliveries, and returns its id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => webhookEndpoints.delete(tx, await webhookEndpoints.lock(tx, args.id)),
});

mutation(builder, 'rotateWebhookEndpointSecret', {
  description: 'Gives an endpoint a new secret. The one before signs too for 24 hours.',
  permission,
  type: Issued,
  args: { id },
  resolve: (tx, args) => rotateSecret(tx, args.id),
});
