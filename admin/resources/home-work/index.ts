import Icon from '@mui/icons-material/InboxOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'homeWork',
  permission: 'directory:read',
  icon: Icon,
  slots: { home: { position: 12, component: lazy(() => import('./WaitingWork.tsx')) } },
});
