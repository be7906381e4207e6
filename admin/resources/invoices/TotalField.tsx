import { useRecordContext } from 'react-admin';
import type { InvoiceRowFragment as Invoice } from '../../api/generated/graphql.ts';
import { FIGURES, formatAmount } from './figures.ts';

/** What the invoice or proforma in context comes to, with VAT. */
export function TotalField() {
  const record = useRecordContext<Pick<Invoice, 'id' | 'totals' | 'currency'>>();
  return record && <span style={FIGURES}>{formatAmount(record.totals.gross, record.currency)}</span>;
}
