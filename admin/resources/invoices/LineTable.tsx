import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { formatDecimal } from '../../components/format.ts';
import { FIGURES, formatAmount, formatPercent } from './figures.ts';

export type Line = Invoice['sales'][number];

interface Props {
  lines: Line[];
  currency: string;
  /** Buttons at the end of each line. */
  actions?: (line: Line) => ReactNode;
}

function discountOf({ discountPercent, discountAmount }: Line, currency: string): string {
  const percent = Number(discountPercent) > 0 && formatPercent(discountPercent);
  const amount = Number(discountAmount) > 0 && formatAmount(discountAmount, currency);
  return [percent, amount].filter(Boolean).join(' + ');
}

function Figure({ children }: { children: ReactNode }) {
  return (
    <TableCell align="right" sx={FIGURES}>
      {children}
    </TableCell>
  );
}

/** The lines of an invoice or a proforma. */
export function LineTable({ lines, currency, actions }: Props) {
  const translate = useTranslate();
  const word = (key: string, values?: object) => translate(`resources.invoices.lines.${key}`, values);
  const hasDiscounts = lines.some((line) => discountOf(line, currency));

  return (
    <TableContainer tabIndex={0}>
      <Table size="small" sx={{ '& td': { verticalAlign: 'baseline' } }}>
        <TableHead>
          <TableRow>
            <TableCell sx={{ width: '100%', minWidth: 180 }}>{word('description')}</TableCell>
            <Figure>{word('quantity')}</Figure>
            <Figure>{word('unitPrice')}</Figure>
            {hasDiscounts && <Figure>{word('discount')}</Figure>}
            <Figure>{word('vat')}</Figure>
            <Figure>{word('net')}</Figure>
            {actions && <TableCell aria-label={word('actions')} />}
          </TableRow>
        </TableHead>
        <TableBody>
          {lines.map((line) => (
            <TableRow key={line.id}>
              <TableCell sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
                {line.description}
              </TableCell>
              <Figure>{formatDecimal(line.quantity)}</Figure>
              <Figure>
                {formatAmount(line.unitPrice, currency)}
                {line.baseQuantity !== '1' && (
                  <Typography variant="caption" color="textSecondary" component="div">
                    {word('per', { quantity: formatDecimal(line.baseQuantity) })}
                  </Typography>
                )}
              </Figure>
              {hasDiscounts && <Figure>{discountOf(line, currency)}</Figure>}
              <Figure>
                {line.vatCategory === 'STANDARD'
                  ? formatPercent(line.vatRate)
                  : translate(`enums.VatCategory.${line.vatCategory}`)}
              </Figure>
              <Figure>{formatAmount(line.net, currency)}</Figure>
              {actions && (
                <TableCell sx={{ whiteSpace: 'nowrap', py: 0.5, px: 1 }}>{actions(line)}</TableCell>
              )}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
