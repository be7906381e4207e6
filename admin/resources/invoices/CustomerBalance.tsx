import { Typography } from '@mui/material';
import { useRecordContext } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { BookLinks } from './BookLinks.tsx';
import { FIGURES, formatAmount } from './figures.ts';

const BALANCES = graphql(`
  query CustomerBalances($id: ID!) {
    customer(id: $id) {
      balances {
        amount
        currency
      }
    }
  }
`);

export default function CustomerBalance() {
  const { organization } = useSession();
  const id = String(useRecordContext()?.id);
  const balances = useLiveQuery(BALANCES, { id }, { refreshOn: ['LedgerEntry'] }).data?.customer?.balances;
  if (!balances) return null;

  const shown = balances.length > 0 ? balances : [{ amount: '0', currency: organization.currency }];
  return (
    <Panel title="resources.invoices.balance" actions={<BookLinks filter={{ customerId: id }} />}>
      {shown.map(({ amount, currency }) => (
        <Typography key={currency} variant="h5" component="p" sx={FIGURES}>
          {formatAmount(amount, currency)}
        </Typography>
      ))}
    </Panel>
  );
}
