import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { formatDecimal } from '../../components/format.ts';
import { UnitPrice } from '../items/fields.tsx';
import { FIGURES, formatAmount } from './figures.ts';
import { discountOf, LineDescription, VatOfLine, type Line } from './line.tsx';

interface Props<Row> {
  lines: Row[];
  currency: string;
  /** Buttons at the end of each line. */
  actions?: (line: Row) => ReactNode;
  /** A remark under a line's figure. */
  remark?: (line: Row, on: 'price' | 'vat' | 'net') => ReactNode;
}

function Figure({ children }: { children: ReactNode }) {
  return (
    <TableCell align="right" sx={FIGURES}>
      {children}
    </TableCell>
  );
}

/** The lines of an invoice or a proforma. */
export function LineTable<Row extends Line>({ lines, currency, actions, remark }: Props<Row>) {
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
              <TableCell>
                <LineDescription line={line} />
              </TableCell>
              <Figure>{formatDecimal(line.quantity)}</Figure>
              <Figure>
                <UnitPrice price={line.unitPrice} currency={currency} per={line.baseQuantity} />
                {remark?.(line, 'price')}
              </Figure>
              {hasDiscounts && <Figure>{discountOf(line, currency)}</Figure>}
              <Figure>
                <VatOfLine line={line} />
                {remark?.(line, 'vat')}
              </Figure>
              <Figure>
                {formatAmount(line.net, currency)}
                {remark?.(line, 'net')}
              </Figure>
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
