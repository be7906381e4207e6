import Icon from '@mui/icons-material/SwapHorizOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'allocations',
  type: 'Allocation',
  fragment: graphql(`
    fragment AllocationRecord on Allocation {
      id
      amount
      bookedOn
      isReversal
      isReversed
      invoice {
        id
        number
        currency
      }
      credit {
        id
        number
      }
      payment {
        id
        amount
        currency
        receivedOn
        reference
      }
    }
  `),
  refreshOn: ['Payment'],
  label: ({ invoice }) => invoice.number,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./AllocationList.tsx')),
});
