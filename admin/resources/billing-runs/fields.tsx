import type { BillingRunRecordFragment } from '../../api/generated/graphql.ts';
import { EnumField } from '../../components/fields.tsx';
import { formatAmount } from '../invoices/figures.ts';

export type Run = BillingRunRecordFragment;

export function formatTotals(totals: Run['totals']): string {
  return totals.map(({ amount, currency }) => formatAmount(amount, currency)).join(' + ');
}

export function RunStatus() {
  return (
    <EnumField
      source="status"
      type="BillingRunStatus"
      tones={{ RUNNING: 'info', PAUSED: 'warning', FINISHED: 'success' }}
    />
  );
}
