import Icon from '@mui/icons-material/InsightsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'billingDashboard',
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 1 },
  page: lazy(() => import('./Dashboard.tsx')),
});
