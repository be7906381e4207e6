import Icon from '@mui/icons-material/CategoryOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'itemFamilies',
  type: 'ItemFamily',
  fragment: graphql(`
    fragment ItemFamilyRecord on ItemFamily {
      id
      name
      description
    }
  `),
  label: (family) => family.name,
  permission: 'billing:read',
  writePermission: 'billing:write',
  icon: Icon,
  list: lazy(() => import('./FamilyList.tsx')),
  show: lazy(() => import('./FamilyShow.tsx')),
  inputs: lazy(() => import('./FamilyInputs.tsx')),
});
