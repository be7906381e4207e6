import Icon from '@mui/icons-material/CalendarViewWeekOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'shifts',
  permission: 'scheduling:read',
  icon: Icon,
  menu: { group: 'scheduling', position: 5 },
  page: lazy(() => import('./WeekPage.tsx')),
});
