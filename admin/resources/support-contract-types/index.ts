import Icon from '@mui/icons-material/StyleOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'supportContractTypes',
  type: 'SupportContractType',
  fragment: graphql(`
    fragment SupportContractTypeRecord on SupportContractType {
      id
      name
      description
    }
  `),
  label: (type) => type.name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 155 },
  list: lazy(() => import('./ContractTypeList.tsx')),
  inputs: lazy(() => import('./ContractTypeInputs.tsx')),
});
