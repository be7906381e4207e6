import Icon from '@mui/icons-material/EventRepeatOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'instalments',
  permission: 'billing:read',
  icon: Icon,
  slots: { invoicePanel: { position: 20, component: lazy(() => import('./InvoiceInstalments.tsx')) } },
});
