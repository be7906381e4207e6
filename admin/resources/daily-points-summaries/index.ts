import Icon from '@mui/icons-material/CalendarViewDayOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatDate } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'dailyPointsSummaries',
  type: 'DailyPointsSummary',
  fragment: graphql(`
    fragment DailyPointsSummaryRecord on DailyPointsSummary {
      id
      day
      minutes
      usedPoints
      addedPoints
      remainingPoints
      contract {
        id
        name
        customer {
          id
          name
        }
      }
    }
  `),
  refreshOn: ['SupportContract'],
  label: ({ contract, day }) => `${contract.name} ${formatDate(day)}`,
  permission: 'support:read',
  icon: Icon,
  menu: { group: 'support', position: 45 },
  list: lazy(() => import('./SummaryList.tsx')),
});
