import Icon from '@mui/icons-material/UnsubscribeOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'suppressedAddresses',
  type: 'SuppressedAddress',
  fragment: graphql(`
    fragment SuppressedAddressRecord on SuppressedAddress {
      id
      address
      cause
      reason
      createdAt
      outgoingMail {
        id
        subject
      }
    }
  `),
  label: ({ address }) => address,
  permission: 'directory:read',
  icon: Icon,
  menu: { group: 'settings', position: 810 },
  list: lazy(() => import('./SuppressedAddressList.tsx')),
});
