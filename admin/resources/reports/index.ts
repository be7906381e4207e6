import Icon from '@mui/icons-material/InsightsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'reports',
  permission: 'support:read',
  icon: Icon,
  menu: { group: 'support', position: 60 },
  page: lazy(() => import('./ReportsPage.tsx')),
  slots: { customerSummary: { position: 50, component: lazy(() => import('./CustomerDocuments.tsx')) } },
});
