import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { RecordLink } from '../../components/fields.tsx';
import { formatDecimal } from '../../components/format.ts';
import { FIGURES, formatAmount } from '../invoices/figures.ts';
import { formatDays } from '../recurring-charges/days.ts';
import type { RunPreview } from './Preview.tsx';

type Account = RunPreview['nodes'][number];

function AccountRows({ billingAccount, totals, lines }: Account) {
  const translate = useTranslate();
  const money = (amount: string) => formatAmount(amount, billingAccount.currency);

  return (
    <TableBody>
      <TableRow sx={{ bgcolor: 'action.hover', '& > *': { fontWeight: 600 } }}>
        <TableCell component="th" scope="rowgroup" colSpan={3}>
          <RecordLink resource="billingAccounts" record={billingAccount} />
        </TableCell>
        <TableCell align="right" colSpan={2} sx={FIGURES}>
          {translate('resources.billingRuns.withVat', { total: money(totals.gross) })}
        </TableCell>
      </TableRow>
      {lines.map(
        (
          { description, label, meter, periodStart, periodEnd, quantity, unitPrice, baseQuantity, net },
          index,
        ) => (
          <TableRow key={index}>
            <TableCell sx={{ overflowWrap: 'anywhere', minWidth: 180 }}>
              {description}
              <Typography variant="caption" color="textSecondary" component="div">
                {label ?? meter}
              </Typography>
            </TableCell>
            <TableCell sx={FIGURES}>
              {periodStart && periodEnd && formatDays(periodStart, periodEnd)}
            </TableCell>
            <TableCell align="right" sx={FIGURES}>
              {formatDecimal(quantity)}
            </TableCell>
            <TableCell align="right" sx={FIGURES}>
              {money(unitPrice)}{' '}
              {baseQuantity !== '1' &&
                translate('resources.billingRuns.per', { quantity: formatDecimal(baseQuantity) })}
            </TableCell>
            <TableCell align="right" sx={FIGURES}>
              {money(net)}
            </TableCell>
          </TableRow>
        ),
      )}
    </TableBody>
  );
}

export function PreviewTable({ accounts }: { accounts: Account[] }) {
  const translate = useTranslate();

  return (
    <TableContainer tabIndex={0}>
      <Table size="small">
        <TableHead>
          <TableRow>
            {['description', 'period', 'quantity', 'unitPrice', 'net'].map((column, index) => (
              <TableCell key={column} align={index < 2 ? 'left' : 'right'}>
                {translate(`resources.billingRuns.columns.${column}`)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        {accounts.map((account) => (
          <AccountRows key={account.billingAccount.id} {...account} />
        ))}
      </Table>
    </TableContainer>
  );
}
