import Icon from '@mui/icons-material/DeleteOutline';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'article-bin',
  permission: 'knowledge:read',
  icon: Icon,
  page: lazy(() => import('./BinPage.tsx')),
});
