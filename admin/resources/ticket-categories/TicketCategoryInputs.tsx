import { BooleanInput } from 'react-admin';
import { OrderedInputs } from '../../components/ordered.tsx';

export default function TicketCategoryInputs() {
  return (
    <>
      <OrderedInputs />
      <BooleanInput source="isDefault" />
    </>
  );
}
