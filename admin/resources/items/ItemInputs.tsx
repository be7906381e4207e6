import type { KeyboardEvent } from 'react';
import { BooleanInput, required, TextInput, useTranslate } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { DecimalInput, PickInput, Row } from '../../components/inputs.tsx';

/** A scanner ends its code with Enter, which would save the form half filled in. */
function keepOpen(event: KeyboardEvent) {
  if (event.key === 'Enter') event.preventDefault();
}

export default function ItemInputs() {
  const { currency } = useSession().organization;
  const translate = useTranslate();
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <Row>
        <TextInput source="code" helperText="resources.items.codeHint" />
        <TextInput source="barCode" onKeyDown={keepOpen} helperText="resources.items.barCodeHint" />
      </Row>
      <Row>
        <DecimalInput
          source="sellingPrice"
          validate={required()}
          helperText={translate('resources.items.priceHint', { currency })}
        />
        <DecimalInput source="buyingPrice" helperText="resources.items.buyingHint" />
        <DecimalInput
          source="baseQuantity"
          defaultValue="1"
          validate={required()}
          helperText="resources.items.baseHint"
        />
      </Row>
      <Row>
        <PickInput source="familyId" reference="itemFamilies" />
        <PickInput source="vatRateId" reference="vatRates" helperText="resources.items.vatHint" />
      </Row>
      <BooleanInput source="isActive" defaultValue helperText="resources.items.activeHint" />
    </>
  );
}
