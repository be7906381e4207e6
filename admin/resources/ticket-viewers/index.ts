import Icon from '@mui/icons-material/VisibilityOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'ticketViewers',
  permission: 'support:read',
  icon: Icon,
  slots: {
    ticketHeader: { position: 1, component: lazy(() => import('./OtherViewers.tsx')) },
    composerTools: { position: 5, component: lazy(() => import('./Heartbeat.tsx')) },
  },
});
