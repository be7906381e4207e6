import { BooleanInput } from 'react-admin';
import { OrderedInputs } from '../../components/ordered.tsx';

export default function TicketPriorityInputs() {
  return (
    <>
      <OrderedInputs hasColor />
      <BooleanInput source="isDefault" />
    </>
  );
}
