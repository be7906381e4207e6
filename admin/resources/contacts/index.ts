import Icon from '@mui/icons-material/ContactsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'contacts',
  type: 'Contact',
  fragment: graphql(`
    fragment ContactRecord on Contact {
      id
      name
      email
      phone
      createdAt
      erasedAt
      customer {
        id
        name
      }
    }
  `),
  refreshOn: ['Customer'],
  label: (contact) => contact.name ?? contact.email ?? contact.phone ?? '',
  permission: 'directory:read',
  writePermission: 'customers:write',
  importing: { route: 'contacts', permission: 'customers:write' },
  icon: Icon,
  menu: { group: 'directory', position: 20 },
  list: lazy(() => import('./ContactList.tsx')),
  show: lazy(() => import('./ContactShow.tsx')),
  inputs: lazy(() => import('./ContactInputs.tsx')),
  slots: { customerPanel: { position: 10, component: lazy(() => import('./CustomerContacts.tsx')) } },
});
