import { useRecordContext, useTranslate } from 'react-admin';
import type { PaymentRecordFragment as Payment } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';

export function PaymentStatus() {
  const translate = useTranslate();
  const payment = useRecordContext<Payment>();
  if (!payment) return null;
  if (payment.reversedOn) return <Badge label={translate('resources.payments.reversed')} tone="error" />;
  return Number(payment.unallocatedAmount) > 0 ? (
    <Badge label={translate('enums.InvoiceStatus.UNUSED_CREDIT')} tone="warning" />
  ) : (
    <Badge label={translate('resources.payments.allocated')} tone="success" />
  );
}
