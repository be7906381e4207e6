import Icon from '@mui/icons-material/LinkOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'paymentPage',
  permission: 'billing:write',
  icon: Icon,
  slots: { invoiceAside: { position: 20, component: lazy(() => import('./PaymentPageLink.tsx')) } },
});
