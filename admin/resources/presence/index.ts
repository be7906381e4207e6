import Icon from '@mui/icons-material/SensorsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'presence',
  permission: 'scheduling:read',
  icon: Icon,
  menu: { group: 'scheduling', position: 10 },
  page: lazy(() => import('./PresenceBoard.tsx')),
  slots: {
    topBar: { position: 10, component: lazy(() => import('./PresenceSwitch.tsx')) },
    userName: { position: 10, component: lazy(() => import('./UserPresenceDot.tsx')) },
  },
});
