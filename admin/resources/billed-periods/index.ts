import Icon from '@mui/icons-material/DateRangeOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatDate } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'billedPeriods',
  type: 'BilledPeriod',
  fragment: graphql(`
    fragment BilledPeriodRecord on BilledPeriod {
      id
      startsOn
      endsOn
      unusedDays
      refundable
      line {
        id
        net
        proforma {
          id
          currency
          invoice {
            id
            number
          }
        }
      }
    }
  `),
  refreshOn: ['RecurringCharge', 'Proforma', 'Invoice'],
  label: (period) => formatDate(period.startsOn),
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./PeriodList.tsx')),
});
