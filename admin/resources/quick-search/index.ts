import Icon from '@mui/icons-material/Search';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'quickSearch',
  permission: 'directory:read',
  icon: Icon,
  slots: { topBar: { position: 1, component: lazy(() => import('./SearchButton.tsx')) } },
});
