import type { ReactNode } from 'react';
import { required, TextInput, useRecordContext } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { DecimalInput, PickInput, Row } from '../../components/inputs.tsx';

/** What a recurring charge and a usage record share. Children go at the end of the row of figures. */
export function BillableInputs({ children }: { children?: ReactNode }) {
  const isNew = !useRecordContext()?.id;
  // The customer is known when the form was opened from their page.
  const { customerId, itemId } = useWatch<{ customerId?: string; itemId?: string }>();
  const fromItem = itemId ? { helperText: 'resources.recurringCharges.fromItem' } : { validate: required() };

  return (
    <>
      {isNew && (
        <PickInput
          source="billingAccountId"
          reference="billingAccounts"
          filter={{ customerId }}
          validate={required()}
        />
      )}
      <Row>
        <PickInput source="itemId" reference="items" filter={{ isActive: true }} />
        <TextInput source="description" {...fromItem} />
      </Row>
      <Row>
        <DecimalInput source="quantity" defaultValue="1" validate={required()} />
        <DecimalInput source="unitPrice" {...fromItem} />
        <DecimalInput source="vatRate" helperText="resources.recurringCharges.automaticVat" />
        {children}
      </Row>
    </>
  );
}
