import { BooleanInput, DateInput, NumberInput, required, TextInput } from 'react-admin';
import { useCan } from '../../api/session.ts';
import { PickInput, Row } from '../../components/inputs.tsx';

/** Also used in the ticket's dialogs, where labels would otherwise be the ticket's. */
export default function SegmentInputs({ hasTicket = true }: { hasTicket?: boolean }) {
  const canNameOthers = useCan('support:manage');
  const labelled = (source: string) => ({ source, label: `resources.timeSegments.fields.${source}` });
  return (
    <>
      <Row>
        <NumberInput {...labelled('minutes')} validate={required()} autoFocus />
        <DateInput {...labelled('workedOn')} helperText="resources.timeSegments.today" />
      </Row>
      <TextInput source="description" multiline />
      {hasTicket && <PickInput {...labelled('ticketId')} reference="tickets" validate={required()} />}
      {canNameOthers && <PickInput {...labelled('userId')} reference="users" />}
      <BooleanInput {...labelled('isChargeable')} defaultValue />
    </>
  );
}
