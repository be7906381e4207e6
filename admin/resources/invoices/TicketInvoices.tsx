import { Stack, Typography } from '@mui/material';
import { Link, useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { Badge } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { Amount } from './fields.tsx';
import { FIGURES, formatAmount } from './figures.ts';

const OPEN_INVOICES = graphql(`
  query OpenInvoices($id: ID!) {
    customer(id: $id) {
      balances {
        amount
        currency
      }
      invoices(filter: { isUnpaid: true }, sort: { field: DUE_ON }, first: 3) {
        totalCount
        nodes {
          id
          number
          dueOn
          currency
          status
          openAmount
        }
      }
    }
  }
`);

/** What the ticket's customer owes. It shows the unpaid invoices that are due first. */
export default function TicketInvoices() {
  const translate = useTranslate();
  const id = useRecordContext<{ id: string; customer?: { id: string } | null }>()?.customer?.id;
  const customer = useLiveQuery(
    OPEN_INVOICES,
    { id: id ?? '' },
    { refreshOn: ['LedgerEntry', 'Invoice'], enabled: Boolean(id) },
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
      {customer.invoices.nodes.map(({ id: invoiceId, number, dueOn, currency, status, openAmount }) => (
        <Stack
          key={invoiceId}
          direction="row"
          sx={{ justifyContent: 'space-between', alignItems: 'center', py: 0.25 }}
          title={`${translate('resources.invoices.fields.dueOn')}: ${formatDate(dueOn)}`}
        >
          <Link to={`/invoices/${invoiceId}/show`}>{number}</Link>
          {status === 'OVERDUE' && <Badge label={translate('enums.InvoiceStatus.OVERDUE')} tone="error" />}
          <Amount value={openAmount} currency={currency} />
        </Stack>
      ))}
      {customer.invoices.totalCount > customer.invoices.nodes.length && (
        <Link to={`/customers/${id}/show`}>{translate('common.viewAll')}</Link>
      )}
    </Panel>
  );
}
