import Icon from '@mui/icons-material/PersonOutline';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'profile',
  permission: 'directory:read',
  icon: Icon,
  page: lazy(() => import('./ProfilePage.tsx')),
});
