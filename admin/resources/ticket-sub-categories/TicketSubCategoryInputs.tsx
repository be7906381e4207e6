import { BooleanInput, required } from 'react-admin';
import { PickInput, Row } from '../../components/inputs.tsx';
import { OrderedInputs } from '../../components/ordered.tsx';

export default function TicketSubCategoryInputs() {
  return (
    <>
      <OrderedInputs />
      <Row>
        <PickInput source="categoryId" reference="ticketCategories" validate={required()} />
        <PickInput source="priorityId" reference="ticketPriorities" />
      </Row>
      <BooleanInput source="isDefault" />
    </>
  );
}
