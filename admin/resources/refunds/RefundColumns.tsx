import { useRecordContext, useTranslate } from 'react-admin';
import type { RefundRecordFragment as Refund } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { Badge, EnumField, InstantField, type Tone } from '../../components/fields.tsx';
import { AmountField, Aside } from '../invoices/fields.tsx';

const TONES: Record<string, Tone> = {
  QUEUED: 'info',
  SENDING: 'info',
  PENDING: 'info',
  UNKNOWN: 'warning',
  PAID: 'success',
  FAILED: 'error',
};

export function RefundStatus() {
  const translate = useTranslate();
  const refund = useRecordContext<Refund>();
  return refund?.status === 'PENDING' && !refund.providerAccount ? (
    <Badge label={translate('resources.refunds.toPay')} tone="warning" />
  ) : (
    <EnumField source="status" type="RefundStatus" tones={TONES} />
  );
}

export function RefundColumns() {
  return (
    <>
      <Column source="createdAt" field={InstantField} />
      <Column source="reason" />
      <Column<Refund>
        source="status"
        render={({ message }) => (
          <>
            <RefundStatus />
            <Aside>{message}</Aside>
          </>
        )}
      />
      <Column source="amount" align="right" field={AmountField} />
    </>
  );
}
