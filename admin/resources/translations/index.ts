import Icon from '@mui/icons-material/Translate';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'translations',
  permission: 'support:write',
  icon: Icon,
  slots: { composerTools: { position: 20, component: lazy(() => import('./TranslateTo.tsx')) } },
});
