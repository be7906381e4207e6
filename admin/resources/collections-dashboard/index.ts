import Icon from '@mui/icons-material/SavingsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'collectionsDashboard',
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 30 },
  page: lazy(() => import('./Dashboard.tsx')),
});
