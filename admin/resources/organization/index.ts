import Icon from '@mui/icons-material/ApartmentOutlined';
import { lazy } from 'react';
import { definePage } from '../../shell/define.ts';

export default definePage({
  name: 'organization',
  permission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 10 },
  page: lazy(() => import('./OrganizationPage.tsx')),
});
