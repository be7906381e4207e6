import Icon from '@mui/icons-material/TuneOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'supportSettings',
  permission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 100 },
  page: lazy(() => import('./SupportSettingsPage.tsx')),
});
