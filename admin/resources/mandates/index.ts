import Icon from '@mui/icons-material/DrawOutlined';

export default defineResource({
  name: 'mandates',
  type: 'Mandate',
  fragment: graphql(`
    fragment MandateRecord on Mandate { id status reference iban signedOn reason billingAccount { id name } }
  `),
  label: ({ reference }) => reference,
  permission: 'billing:read',
  icon: Icon,
  list: lazy(() => import('./MandateList.tsx')),
});
