import Icon from '@mui/icons-material/KeyOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'apiKeys',
  type: 'ApiKey',
  fragment: graphql(`
    fragment ApiKeyRecord on ApiKey {
      id
      name
      prefix
      role
      expiresAt
      lastUsedAt
      revokedAt
      user {
        id
        name
      }
    }
  `),
  label: (key) => key.name,
  permission: 'profile:write',
  icon: Icon,
  menu: { group: 'settings', position: 30 },
  list: lazy(() => import('./ApiKeyList.tsx')),
});
