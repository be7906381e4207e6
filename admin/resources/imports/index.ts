import Icon from '@mui/icons-material/UploadFileOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'imports',
  permission: 'customers:write',
  icon: Icon,
  menu: { group: 'settings', position: 40 },
  page: lazy(() => import('./ImportPage.tsx')),
});
