import { Table, TableBody, TableCell, TableHead, TablePagination, TableRow } from '@mui/material';
import { useState } from 'react';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { FIGURES, formatAmount } from '../invoices/figures.ts';

const PER_PAGE = 25;
const AGES = ['notDue', 'upTo30Days', 'upTo60Days', 'upTo90Days', 'over90Days', 'credit', 'balance'] as const;
const OVERDUE = `/invoices?filter=${encodeURIComponent(JSON.stringify({ status: 'OVERDUE' }))}`;

const AGED_DEBT = graphql(`
  query AgedDebt($currency: String!, $first: Int, $offset: Int) {
    agedDebt(currency: $currency, first: $first, offset: $offset) {
      totalCount
      totals {
        notDue
        upTo30Days
        upTo60Days
        upTo90Days
        over90Days
        credit
        balance
      }
      nodes {
        customer {
          id
          name
        }
        amounts {
          notDue
          upTo30Days
          upTo60Days
          upTo90Days
          over90Days
          credit
          balance
        }
      }
    }
  }
`);

export function AgedDebtTable({ currency }: { currency: string }) {
  const translate = useTranslate();
  const [page, setPage] = useState(0);
  const report = useLiveQuery(
    AGED_DEBT,
    { currency, first: PER_PAGE, offset: page * PER_PAGE },
    { refreshOn: ['LedgerEntry', 'Allocation'], keepsPrevious: true },
  ).data?.agedDebt;
  if (!report) return null;
  if (report.totalCount === 0)
    return <Panel title="billingDashboard.agedDebt">{translate('billingDashboard.nothingOwed')}</Panel>;

  const cells = (amounts: typeof report.totals) =>
    AGES.map((age) => (
      <TableCell key={age} align="right" sx={FIGURES}>
        {Number(amounts[age]) === 0 ? '–' : formatAmount(amounts[age], currency)}
      </TableCell>
    ));

  return (
    <Panel
      isFlush
      title="billingDashboard.agedDebt"
      actions={
        <Link to={OVERDUE} variant="body2">
          {translate('billingDashboard.overdueInvoices')}
        </Link>
      }
    >
      <Table size="small">
        <TableHead>
          <TableRow>
            <TableCell>{translate('billingDashboard.customer')}</TableCell>
            {AGES.map((age) => (
              <TableCell key={age} align="right">
                {translate(`billingDashboard.ages.${age}`)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {report.nodes.map(({ customer, amounts }) => (
            <TableRow key={customer?.id}>
              <TableCell component="th" scope="row">
                <RecordLink resource="customers" record={customer} />
              </TableCell>
              {cells(amounts)}
            </TableRow>
          ))}
          <TableRow sx={{ '& > .MuiTableCell-root': { fontWeight: 600 } }}>
            <TableCell component="th" scope="row">
              {translate('billingDashboard.total')}
            </TableCell>
            {cells(report.totals)}
          </TableRow>
        </TableBody>
      </Table>
      {report.totalCount > PER_PAGE && (
        <TablePagination
          component="div"
          count={report.totalCount}
          page={page}
          rowsPerPage={PER_PAGE}
          rowsPerPageOptions={[]}
          onPageChange={(_, next) => setPage(next)}
        />
      )}
    </Panel>
  );
}
