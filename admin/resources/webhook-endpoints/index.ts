import Icon from '@mui/icons-material/WebhookOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'webhookEndpoints',
  type: 'WebhookEndpoint',
  fragment: graphql(`
    fragment WebhookEndpointRecord on WebhookEndpoint {
      id
      url
      description
      eventTypes
      isEnabled
      disabledReason
      failingSince
      createdAt
    }
  `),
  label: (endpoint) => endpoint.description ?? endpoint.url,
  permission: 'organization:manage',
  writePermission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 35 },
  list: lazy(() => import('./EndpointList.tsx')),
  show: lazy(() => import('./EndpointShow.tsx')),
  inputs: lazy(() => import('./EndpointInputs.tsx')),
  create: false,
});
