import Icon from '@mui/icons-material/MenuBookOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'knowledgeSettings',
  permission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 105 },
  page: lazy(() => import('./KnowledgeSettingsPage.tsx')),
});
