import Icon from '@mui/icons-material/SavingsOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatInstant } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'collectionRuns',
  type: 'CollectionRun',
  fragment: graphql(`
    fragment CollectionRunRecord on CollectionRun {
      id
      dueBy
      debitCount
      total
      warnings
      cancelledAt
      fileUrl
      createdAt
    }
  `),
  label: ({ createdAt }) => formatInstant(createdAt),
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 31 },
  list: lazy(() => import('./RunList.tsx')),
  show: lazy(() => import('./RunShow.tsx')),
});
