import Icon from '@mui/icons-material/CalendarMonthOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'businessCalendars',
  type: 'BusinessCalendar',
  fragment: graphql(`
    fragment BusinessCalendarRecord on BusinessCalendar {
      id
      name
      timeZone
      shifts {
        dayOfWeek
        startTime
        endTime
      }
      holidays {
        date
        name
        isObservance
      }
    }
  `),
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 157 },
  list: lazy(() => import('./CalendarList.tsx')),
  inputs: lazy(() => import('./CalendarInputs.tsx')),
});
