import Icon from '@mui/icons-material/LiveHelpOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'widgetSettings',
  permission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 106 },
  page: lazy(() => import('./WidgetSettingsPage.tsx')),
});
