import type { WebhookDeliveryStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { webhookDeliveries, webhookEndpoints } from './entities.ts';
import { replayDelivery, sendTestEvent } from './queue-deliveries.ts';

const permission = 'organization:manage';

const status = enumeration<WebhookDeliveryStatus>('WebhookDeliveryStatus', 'How far a delivery has got.', {
  PENDING: 'Waiting for its first or its next try.',
  DELIVERED: 'Answered with a 2xx status.',
  FAILED: 'Given up on.',
});

const Delivery = declareEntity(builder, webhookDeliveries, {
  description: 'One event on its way to one endpoint. It is kept for 30 days.',
  fields: (t) => ({
    endpoint: t.field({
      type: typeOf(builder, webhookEndpoints),
      resolve: (delivery, _, context) => webhookEndpoints.require(context, delivery.endpointId),
    }),
    eventType: t.exposeString('eventType', {
      description: 'A name from `webhookEventTypes`, or `webhook.test`.',
    }),
    webhookId: t.exposeString('messageId', { description: 'The `webhook-id` header.' }),
    body: t.exposeString('body', { description: 'The JSON text that is sent.' }),
    status: t.expose('status', { type: enumType(builder, status) }),
    attempts: t.exposeInt('attempts', { description: 'How many tries were made.' }),
    lastAttemptAt: t.expose('lastAttemptAt', { type: 'DateTime', nullable: true }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it is tried again.',
    }),
    responseStatus: t.exposeInt('responseStatus', { nullable: true, description: 'Of the last try.' }),
    responseBody: t.exposeString('responseBody', {
      nullable: true,
      description: 'The first 1,024 bytes of the last answer.',
    }),
    lastError: t.exposeString('lastError', { nullable: true, description: 'Why the last try failed.' }),
  }),
});

declareReads(builder, webhookDeliveries, { filter: { endpointId: id, status, eventType: line(100) } });

mutation(builder, 'testWebhookEndpoint', {
  description: 'Sends an endpoint a `webhook.test` event.',
  permission,
  type: Delivery,
  args: { id },
  resolve: (tx, args) => sendTestEvent(tx, args.id),
});

mutation(builder, 'replayWebhookDelivery', {
  description: 'Sends the same body under the same `webhook-id` again, as a new delivery.',
  permission,
  type: Delivery,
  args: { id },
  resolve: (tx, args) => replayDelivery(tx, args.id),
});
