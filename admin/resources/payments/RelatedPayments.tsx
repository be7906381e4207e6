import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';
import { RecordPaymentButton } from './RecordPaymentButton.tsx';
import { PaymentStatus } from './fields.tsx';

export function RelatedPayments({ filter }: { filter: { customerId?: string; billingAccountId?: string } }) {
  return (
    <RelatedList
      resource="payments"
      filter={filter}
      perPage={5}
      actions={<RecordPaymentButton {...filter} />}
    >
      <Column source="receivedOn" field={DayField} />
      <Column source="reference" />
      <Column source="status" field={PaymentStatus} />
      <Column source="amount" align="right" field={AmountField} />
    </RelatedList>
  );
}
