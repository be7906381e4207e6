import {
  Alert,
  Button,
  GlobalStyles,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TextField,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { Title, useTranslate } from 'react-admin';
import { useSearchParams } from 'react-router-dom';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { CurrencyChoice } from '../../components/CurrencyChoice.tsx';
import { FIGURES, formatAmount } from '../invoices/figures.ts';

const STATEMENT = graphql(`
  query CustomerStatement($customerId: ID!, $currency: String, $from: Date, $to: Date) {
    customer(id: $customerId) {
      id
      name
      balances {
        currency
      }
    }
    customerStatement(customerId: $customerId, currency: $currency, from: $from, to: $to) {
      currency
      openingBalance
      closingBalance
      lines {
        balance
        entry {
          id
          kind
          amount
          bookedOn
          invoice {
            id
            number
          }
          payment {
            reference
          }
        }
      }
    }
  }
`);

const ONLY_THE_SHEET = {
  '@media print': { 'header, .RaSidebar-docked, .MuiDrawer-root': { display: 'none !important' } },
};

export default function StatementPage() {
  const translate = useTranslate();
  const { organization } = useSession();
  const customerId = useSearchParams()[0].get('customerId') ?? '';
  const [choice, setChoice] = useState<{ currency?: string; from?: string; to?: string }>({});
  const { data, error } = useLiveQuery(
    STATEMENT,
    { customerId, ...choice },
    { refreshOn: ['LedgerEntry'], enabled: customerId !== '', keepsPrevious: true },
  );
  const statement = data?.customerStatement;
  const currency = statement?.currency ?? organization.currency;
  const currencies = new Set([
    organization.currency,
    ...(data?.customer?.balances ?? []).map((each) => each.currency),
  ]);

  const amountCell = (amount: string) => (
    <TableCell align="right" sx={FIGURES}>
      {formatAmount(amount, currency)}
    </TableCell>
  );
  const balanceRow = (name: string, amount: string, day?: string) => (
    <TableRow sx={{ '& > .MuiTableCell-root': { fontWeight: 600 } }}>
      <TableCell>{day && formatDate(day)}</TableCell>
      <TableCell colSpan={2}>{translate(`statement.${name}`)}</TableCell>
      {amountCell(amount)}
    </TableRow>
  );
  if (!customerId) return <Alert severity="info">{translate('statement.noCustomer')}</Alert>;

  return (
    <Stack sx={{ gap: 2, mt: 1, maxWidth: 960 }}>
      <Title title="pages.statement.name" />
      <GlobalStyles styles={ONLY_THE_SHEET} />
      <div>
        <Typography variant="h5" component="h2">
          <RecordLink resource="customers" record={data?.customer} />
          {!data?.customer && '…'}
        </Typography>
        <Typography color="textSecondary">{`${translate('pages.statement.name')} · ${organization.name}`}</Typography>
      </div>
      <Stack direction="row" sx={{ gap: 2, alignItems: 'center', flexWrap: 'wrap', displayPrint: 'none' }}>
        {(['from', 'to'] as const).map((end) => (
          <TextField
            key={end}
            type="date"
            label={translate(`statement.${end}`)}
            slotProps={{ inputLabel: { shrink: true } }}
            sx={{ width: 180 }}
            onChange={({ target }) => setChoice({ ...choice, [end]: target.value || undefined })}
          />
        ))}
        <CurrencyChoice
          currencies={[...currencies]}
          value={currency}
          onChange={(chosen) => setChoice({ ...choice, currency: chosen })}
        />
        <Button sx={{ ml: 'auto' }} onClick={() => window.print()}>
          {translate('statement.print')}
        </Button>
      </Stack>
      {error && <Alert severity="error">{translate(error.message)}</Alert>}
      {statement && (
        <Panel isFlush>
          <Table size="small">
            <TableHead>
              <TableRow>
                {['date', 'what', 'amount', 'balance'].map((column, index) => (
                  <TableCell key={column} align={index > 1 ? 'right' : 'left'}>
                    {translate(`statement.columns.${column}`)}
                  </TableCell>
                ))}
              </TableRow>
            </TableHead>
            <TableBody>
              {balanceRow('opening', statement.openingBalance, choice.from)}
              {statement.lines.map(({ entry, balance }) => (
                <TableRow key={entry.id}>
                  <TableCell sx={FIGURES}>{formatDate(entry.bookedOn)}</TableCell>
                  <TableCell>
                    {translate(`statement.kinds.${entry.kind}`)}{' '}
                    <RecordLink resource="invoices" record={entry.invoice} />
                    {entry.payment?.reference}
                  </TableCell>
                  {amountCell(entry.amount)}
                  {amountCell(balance)}
                </TableRow>
              ))}
              {balanceRow('closing', statement.closingBalance, choice.to)}
            </TableBody>
          </Table>
        </Panel>
      )}
    </Stack>
  );
}
