import Icon from '@mui/icons-material/PersonAddOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'invitations',
  type: 'Invitation',
  fragment: graphql(`
    fragment InvitationRecord on Invitation {
      id
      email
      role
      expiresAt
      invitedBy {
        id
        name
      }
    }
  `),
  label: (invitation) => invitation.email,
  permission: 'users:manage',
  writePermission: 'users:manage',
  icon: Icon,
  menu: { group: 'settings', position: 20 },
  list: lazy(() => import('./InvitationList.tsx')),
});
