import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useFieldValue, useRecordContext } from 'react-admin';
import type { InvoiceRowFragment as Invoice } from '../../api/generated/graphql.ts';
import { EnumField, type Tone } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { FIGURES, formatAmount, signedFor } from './figures.ts';

const TONES: Record<string, Tone> = {
  OPEN: 'info',
  OVERDUE: 'error',
  SETTLED: 'success',
  UNUSED_CREDIT: 'warning',
};

export function Amount({ value, currency }: { value: string; currency: string }) {
  return <span style={FIGURES}>{formatAmount(value, currency)}</span>;
}

/** An amount of the record in context, in that record's currency. */
export function AmountField({ source }: { source: string }) {
  const value = useFieldValue({ source }) as string | null;
  const currency = useFieldValue({ source: 'currency' }) as string;
  return value ? <Amount value={value} currency={currency} /> : null;
}

/** The same, for what is left of something: nothing is shown once it is used up. */
export function RemainderField({ source }: { source: string }) {
  return Number(useFieldValue({ source })) === 0 ? null : <AmountField source={source} />;
}

export function DayField({ source }: { source: string }) {
  const day = useFieldValue({ source }) as string | null;
  return day ? <span style={FIGURES}>{formatDate(day)}</span> : null;
}

export function InvoiceStatus() {
  return <EnumField source="status" type="InvoiceStatus" tones={TONES} />;
}

/** Among invoices, a credit note counts against them. */
export function SignedTotal() {
  const invoice = useRecordContext<Invoice>();
  return (
    invoice && <Amount value={signedFor(invoice.kind, invoice.totals.gross)} currency={invoice.currency} />
  );
}

/** A credit note has no due date to show. */
export function DueField() {
  return useRecordContext<Invoice>()?.kind === 'INVOICE' && <DayField source="dueOn" />;
}

/** A quieter line under a cell's main text. */
export function Aside({ children }: { children: ReactNode }) {
  return (
    <Typography variant="caption" color="textSecondary" component="div">
      {children}
    </Typography>
  );
}
