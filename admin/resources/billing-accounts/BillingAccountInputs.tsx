import { required, TextInput, useRecordContext } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { CurrencyInput, PickInput, Row } from '../../components/inputs.tsx';

export default function BillingAccountInputs() {
  const { organization } = useSession();
  const isOpened = useRecordContext()?.id !== undefined;
  if (isOpened) return <TextInput source="name" autoFocus validate={required()} />;

  return (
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
  );
}
