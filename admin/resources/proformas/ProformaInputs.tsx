import { Link, TextInput, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { AccountInput } from '../billing-accounts/AccountInput.tsx';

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
      <AccountInput customerId={customerId} helperText={newAccount} />
      <DetailInputs />
    </>
  );
}
