import Icon from '@mui/icons-material/AccountBalanceOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'billingSettings',
  permission: 'billing:write',
  icon: Icon,
  menu: { group: 'settings', position: 700 },
  page: lazy(() => import('./BillingSettingsPage.tsx')),
});
