import Icon from '@mui/icons-material/FactCheckOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'articleReviewQueue',
  permission: 'knowledge:read',
  icon: Icon,
  menu: { group: 'knowledge', position: 30 },
  page: lazy(() => import('./ReviewQueue.tsx')),
  slots: { articleAside: { position: 10, component: lazy(() => import('./ReviewPanel.tsx')) } },
});
