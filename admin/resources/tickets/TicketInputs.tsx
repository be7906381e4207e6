import type { ReactNode } from 'react';
import { BooleanInput, DateTimeInput, required, TextArrayInput, TextInput } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { PickInput, Row } from '../../components/inputs.tsx';
import { RichTextInput } from '../../components/RichTextInput.tsx';

/** `request` takes the place of the plain editor. */
export default function TicketInputs({ request }: { request?: ReactNode }) {
  const { setValue } = useFormContext();
  const [customerId, categoryId] = useWatch({ name: ['customerId', 'categoryId'] }) as (string | null)[];

  return (
    <>
      <Row>
        <PickInput
          source="customerId"
          reference="customers"
          onChange={() => {
            setValue('contactId', undefined);
            setValue('contractId', undefined);
          }}
        />
        <PickInput source="contactId" reference="contacts" filter={{ customerId }} />
        {customerId && (
          <PickInput
            source="contractId"
            reference="supportContracts"
            filter={{ usableByCustomerId: customerId }}
          />
        )}
      </Row>
      <TextInput source="subject" validate={required()} />
      {request ?? <RichTextInput source="body" validate={required()} />}
      <Row>
        <PickInput source="teamId" reference="teams" />
        <PickInput source="assigneeId" reference="users" filter={{ isActive: true }} />
        <PickInput source="statusId" reference="ticketStatuses" />
      </Row>
      <Row>
        <PickInput
          source="categoryId"
          reference="ticketCategories"
          onChange={() => setValue('subCategoryId', undefined)}
        />
        <PickInput source="subCategoryId" reference="ticketSubCategories" filter={{ categoryId }} />
        <PickInput source="priorityId" reference="ticketPriorities" />
      </Row>
      <Row>
        <DateTimeInput source="openedAt" />
        <DateTimeInput source="expectedResolutionAt" />
      </Row>
      <TextArrayInput source="tags" autoSelect />
      <Row>
        <BooleanInput source="isBillable" />
        <BooleanInput source="isBilled" />
      </Row>
    </>
  );
}
