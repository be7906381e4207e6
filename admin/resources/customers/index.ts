import Icon from '@mui/icons-material/BusinessOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'customers',
  type: 'Customer',
  fragment: graphql(`
    fragment CustomerRecord on Customer {
      id
      name
      vatNumber
      mailDomains
      language
      createdAt
      updatedAt
      address {
        street
        postalCode
        city
        countryCode
      }
    }
  `),
  label: (customer) => customer.name,
  permission: 'directory:read',
  writePermission: 'customers:write',
  importing: { route: 'customers', permission: 'customers:write' },
  icon: Icon,
  menu: { group: 'directory', position: 10 },
  list: lazy(() => import('./CustomerList.tsx')),
  show: lazy(() => import('./CustomerShow.tsx')),
  inputs: lazy(() => import('./CustomerInputs.tsx')),
});
