import Icon from '@mui/icons-material/InsightsOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'homeFigures',
  permission: 'directory:read',
  icon: Icon,
  slots: { home: { position: 5, component: lazy(() => import('./Figures.tsx')) } },
});
