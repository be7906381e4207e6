import Icon from '@mui/icons-material/TodayOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'schedulingOverview',
  permission: 'scheduling:write',
  icon: Icon,
  slots: { home: { position: 15, component: lazy(() => import('./Overview.tsx')) } },
});
