import { Stack, Typography } from '@mui/material';
import { Link, useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { formatDate } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { FIGURES, formatAmount } from './figures.ts';

const OPEN_INVOICES = graphql(`
  query OpenInvoices($id: ID!) {
    customer(id: $id) {
      balances {
        amount
        currency
      }
      invoices(first: 3) {
        totalCount
        nodes {
          id
          number
          dueOn
          currency
          totals {
            gross
          }
        }
      }
    }
  }
`);

/** What the ticket's customer owes. No payment is recorded against an invoice, so each one is open. */
export default function TicketInvoices() {
  const translate = useTranslate();
  const id = useRecordContext<{ id: string; customer?: { id: string } | null }>()?.customer?.id;
  const customer = useLiveQuery(
    OPEN_INVOICES,
    { id: id ?? '' },
    { refreshOn: ['LedgerEntry'], enabled: Boolean(id) },
  ).data?.customer;
  if (!customer?.invoices?.totalCount) return null;

  const owed = customer.balances?.map(({ amount, currency }) => formatAmount(amount, currency)).join(' + ');
  return (
    <Panel
      title="resources.invoices.open"
      actions={
        <Typography variant="subtitle2" component="span" sx={FIGURES}>
          {owed}
        </Typography>
      }
    >
      {customer.invoices.nodes.map(({ id: invoiceId, number, dueOn, currency, totals }) => (
        <Stack
          key={invoiceId}
          direction="row"
          sx={{ justifyContent: 'space-between', py: 0.25 }}
          title={`${translate('resources.invoices.fields.dueOn')}: ${formatDate(dueOn)}`}
        >
          <Link to={`/invoices/${invoiceId}/show`}>{number}</Link>
          <span>{formatAmount(totals.gross, currency)}</span>
        </Stack>
      ))}
      {customer.invoices.totalCount > customer.invoices.nodes.length && (
        <Link to={`/customers/${id}/show`}>{translate('common.viewAll')}</Link>
      )}
    </Panel>
  );
}
