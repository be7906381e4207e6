import { Link, required, TextInput, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { PickInput } from '../../components/inputs.tsx';

export function DetailInputs() {
  return (
    <>
      <TextInput source="reference" helperText="resources.proformas.referenceHint" />
      <TextInput source="note" multiline minRows={2} helperText="resources.proformas.noteHint" />
    </>
  );
}

export default function ProformaInputs() {
  const translate = useTranslate();
  // Known when the form was opened from a customer's page.
  const customerId = useWatch<{ customerId?: string }, 'customerId'>({ name: 'customerId' });
  const newAccount = (
    <Link to="/billingAccounts/create" state={{ record: { customerId } }}>
      {translate('resources.proformas.newAccount')}
    </Link>
  );

  return (
    <>
      <PickInput
        source="billingAccountId"
        reference="billingAccounts"
        filter={{ customerId }}
        validate={required()}
        helperText={newAccount}
      />
      <DetailInputs />
    </>
  );
}
