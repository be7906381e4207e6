import Icon from '@mui/icons-material/ListAltOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'statement',
  permission: 'billing:read',
  icon: Icon,
  page: lazy(() => import('./StatementPage.tsx')),
  slots: { customerSummary: { position: 11, component: lazy(() => import('./StatementLink.tsx')) } },
});
