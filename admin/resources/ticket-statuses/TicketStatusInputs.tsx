import { EnumInput } from '../../components/inputs.tsx';
import { OrderedInputs } from '../../components/ordered.tsx';

export default function TicketStatusInputs() {
  return (
    <>
      <OrderedInputs hasColor />
      <EnumInput source="trigger" type="TicketStatusTrigger" />
    </>
  );
}
