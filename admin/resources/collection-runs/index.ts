import Icon from '@mui/icons-material/SavingsOutlined';

export default defineResource({
  name: 'collectionRuns',
  type: 'CollectionRun',
  fragment: graphql(`
    fragment CollectionRunRecord on CollectionRun { id dueBy debitCount total warnings cancelledAt fileUrl createdAt }
  `),
  label: ({ createdAt }) => formatInstant(createdAt),
  permission: 'billing:read',
  icon: Icon,
  menu: { group: 'billing', position: 31 },
  list: lazy(() => import('./RunList.tsx')),
  show: lazy(() => import('./RunShow.tsx')),
});
