import { required, TextInput, useRecordContext } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { CurrencyInput, Row } from '../../components/inputs.tsx';

export default function PriceListInputs() {
  const { organization } = useSession();
  const isNew = useRecordContext()?.id === undefined;
  return (
    <Row>
      <TextInput source="name" autoFocus validate={required()} />
      {isNew && (
        <CurrencyInput
          source="currency"
          defaultValue={organization.currency}
          validate={required()}
          helperText="resources.priceLists.currencyHint"
        />
      )}
    </Row>
  );
}
