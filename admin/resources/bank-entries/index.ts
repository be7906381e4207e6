import Icon from '@mui/icons-material/AccountBalanceOutlined';

export default defineResource({
  name: 'bankEntries',
  type: 'BankEntry',
  fragment: graphql(`
    fragment BankEntryRecord on BankEntry { id amount currency bookedOn account statementId description }
  `),
  refreshOn: ['BankTransaction'],
  label: ({ amount, currency }) => formatAmount(amount, currency),
  permission: 'billing:write',
  icon: Icon,
  list: lazy(() => import('./EntryList.tsx')),
});
