import { useState } from 'react';
import { BooleanInput, DateInput, NumberInput, required, TextInput } from 'react-admin';
import { useCan, useSession } from '../../api/session.ts';
import { PickInput, Row } from '../../components/inputs.tsx';

/** Also used in the ticket's dialogs, where labels would otherwise be the ticket's. */
export default function SegmentInputs({ hasTicket = true }: { hasTicket?: boolean }) {
  const canNameOthers = useCan('support:manage');
  const { timeZone } = useSession().organization;
  // Swedish writes dates as ISO 8601 does.
  const [today] = useState(() => new Date().toLocaleDateString('sv', { timeZone }));
  const labelled = (source: string) => ({ source, label: `resources.timeSegments.fields.${source}` });
  return (
    <>
      <Row>
        <NumberInput {...labelled('minutes')} validate={required()} autoFocus />
        <DateInput {...labelled('workedOn')} defaultValue={today} validate={required()} />
      </Row>
      <TextInput source="description" multiline />
      {hasTicket && <PickInput {...labelled('ticketId')} reference="tickets" validate={required()} />}
      {canNameOthers && <PickInput {...labelled('userId')} reference="users" />}
      <BooleanInput {...labelled('isChargeable')} defaultValue />
    </>
  );
}
