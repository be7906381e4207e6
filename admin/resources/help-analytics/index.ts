import Icon from '@mui/icons-material/QueryStatsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'helpAnalytics',
  permission: 'knowledge:read',
  icon: Icon,
  menu: { group: 'knowledge', position: 45 },
  page: lazy(() => import('./AnalyticsPage.tsx')),
});
