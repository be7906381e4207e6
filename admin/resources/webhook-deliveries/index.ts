import Icon from '@mui/icons-material/WebhookOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'webhookDeliveries',
  type: 'WebhookDelivery',
  fragment: graphql(`
    fragment WebhookDeliveryRecord on WebhookDelivery {
      id
      eventType
      webhookId
      body
      status
      attempts
      lastAttemptAt
      nextAttemptAt
      responseStatus
      responseBody
      lastError
      createdAt
      endpoint {
        id
        url
        description
      }
    }
  `),
  listFragment: graphql(`
    fragment WebhookDeliveryRow on WebhookDelivery {
      id
      eventType
      status
      attempts
      responseStatus
      createdAt
      endpoint {
        id
        url
        description
      }
    }
  `),
  label: (delivery) => delivery.eventType,
  permission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 36 },
  list: lazy(() => import('./DeliveryList.tsx')),
  show: lazy(() => import('./DeliveryShow.tsx')),
});
