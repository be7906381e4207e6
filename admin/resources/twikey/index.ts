import Icon from '@mui/icons-material/AccountBalanceOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'twikey',
  permission: 'billing:write',
  icon: Icon,
  slots: {
    providerAccountPanel: { position: 1, component: lazy(() => import('./TwikeyAccount.tsx')) },
    mandatePanel: { position: 1, component: lazy(() => import('./TwikeyMandate.tsx')) },
    paymentAttemptPanel: { position: 1, component: lazy(() => import('./TwikeyAttempt.tsx')) },
    invoiceAside: { position: 20, component: lazy(() => import('./HandOver.tsx')) },
  },
});
