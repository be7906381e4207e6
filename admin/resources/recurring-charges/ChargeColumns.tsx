import { Column } from '../../components/ListPage.tsx';
import { EnumField } from '../../components/fields.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';

export function ChargeStatus() {
  return (
    <EnumField
      source="status"
      type="RecurringChargeStatus"
      tones={{ ACTIVE: 'success', SUSPENDED: 'warning', UPCOMING: 'info' }}
    />
  );
}

export function ChargeColumns() {
  return (
    <>
      <Column source="description" />
      <Column source="billingAccount.name" label="resources.recurringCharges.fields.billingAccount" />
      <Column source="status" field={ChargeStatus} />
      <Column source="frequency">
        <EnumField source="frequency" type="BillingFrequency" />
      </Column>
      <Column source="nextBillingOn" field={DayField} />
      <Column source="monthlyAmount" align="right" field={AmountField} />
    </>
  );
}
