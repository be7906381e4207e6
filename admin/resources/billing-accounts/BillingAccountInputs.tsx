import { required, TextInput, useRecordContext } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { useSession } from '../../api/session.ts';
import { CurrencyInput, EnumInput, PickInput, Row } from '../../components/inputs.tsx';

interface Form {
  currency?: string;
  vatPosition?: string;
}

export default function BillingAccountInputs() {
  const { organization } = useSession();
  const isOpened = useRecordContext()?.id !== undefined;
  const { currency, vatPosition = 'DOMESTIC' } = useWatch<Form>();

  return (
    <>
      {isOpened ? (
        <TextInput source="name" autoFocus validate={required()} />
      ) : (
        <>
          <PickInput source="customerId" reference="customers" validate={required()} />
          <Row>
            <TextInput source="name" helperText="resources.billingAccounts.nameHint" />
            <CurrencyInput
              source="currency"
              defaultValue={organization.currency}
              helperText="resources.billingAccounts.currencyHint"
            />
          </Row>
        </>
      )}
      <Row>
        <PickInput
          source="priceListId"
          reference="priceLists"
          filter={{ currency: currency ?? organization.currency }}
          helperText="resources.billingAccounts.priceListHint"
        />
        <EnumInput
          source="vatPosition"
          type="VatPosition"
          defaultValue="DOMESTIC"
          validate={required()}
          helperText="resources.billingAccounts.vatHint"
        />
      </Row>
      {vatPosition !== 'DOMESTIC' && (
        <TextInput source="exemptionReason" helperText="resources.vatRates.reasonHint" />
      )}
    </>
  );
}
