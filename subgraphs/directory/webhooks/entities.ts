import { Entity } from '../../../platform/entities/entity.ts';

export const webhookEndpoints = new Entity({
  model: 'WebhookEndpoint',
  table: 'directory.webhook_endpoints',
  permission: 'organization:manage',
  // A URL's path is often a credential of its own.
  label: (endpoint) => new URL(endpoint.url).host,
  search: ['url', 'description'],
  secrets: ['url', 'secret', 'previousSecret'],
});

export const webhookDeliveries = new Entity({
  model: 'WebhookDelivery',
  table: 'directory.webhook_deliveries',
  permission: 'organization:manage',
  label: (delivery) => delivery.eventType,
  search: ['eventType', 'messageId'],
  isAudited: false,
});
