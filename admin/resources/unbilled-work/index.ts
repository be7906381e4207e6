import Icon from '@mui/icons-material/PendingActionsOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'unbilledWork',
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 28 },
  page: lazy(() => import('./UnbilledWorkPage.tsx')),
  slots: {
    customerSupport: { position: 35, component: lazy(() => import('./CustomerWork.tsx')) },
    ticketAside: { position: 25, component: lazy(() => import('./TicketBilling.tsx')) },
  },
});
