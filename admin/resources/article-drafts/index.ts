import Icon from '@mui/icons-material/AutoFixHighOutlined';
import { lazy } from 'react';
import { defineAddOn } from '../../shell/define.ts';

export default defineAddOn({
  name: 'articleDrafts',
  permission: 'knowledge:write',
  icon: Icon,
  slots: { articleListActions: { position: 10, component: lazy(() => import('./DraftButton.tsx')) } },
});
