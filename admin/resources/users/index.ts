import Icon from '@mui/icons-material/BadgeOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'users',
  type: 'User',
  fragment: graphql(`
    fragment UserRecord on User {
      id
      name
      email
      avatarUrl
      role
      language
      isActive
      hasTwoFactor
      hasSingleSignOn
      createdAt
    }
  `),
  label: (user) => user.name,
  permission: 'directory:read',
  writePermission: 'users:manage',
  icon: Icon,
  menu: { group: 'directory', position: 30 },
  list: lazy(() => import('./UserList.tsx')),
  edit: lazy(() => import('./UserEdit.tsx')),
  isDeletable: false,
});
