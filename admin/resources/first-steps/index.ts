import Icon from '@mui/icons-material/Checklist';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'firstSteps',
  permission: 'organization:manage',
  icon: Icon,
  slots: { home: { position: 1, component: lazy(() => import('./Checklist.tsx')) } },
});
