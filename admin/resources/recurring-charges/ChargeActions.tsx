import { DateInput, required, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { RecurringChargeRecordFragment } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { localToday } from './days.ts';

export type Charge = RecurringChargeRecordFragment;

const SUSPEND = graphql(`
  mutation SuspendRecurringCharge($id: ID!, $day: Date) {
    suspendRecurringCharge(id: $id, from: $day) {
      id
    }
  }
`);

const RESUME = graphql(`
  mutation ResumeRecurringCharge($id: ID!, $day: Date) {
    resumeRecurringCharge(id: $id, from: $day) {
      id
    }
  }
`);

const END = graphql(`
  mutation EndRecurringCharge($id: ID!, $day: Date) {
    endRecurringCharge(id: $id, endsOn: $day) {
      id
    }
  }
`);

interface Props {
  action: 'suspend' | 'resume' | 'end';
  dayLabel: string;
  act: (day: string) => Promise<unknown>;
}

function DatedAction({ action, dayLabel, act }: Props) {
  return (
    <FormButton<{ day: string }>
      label={`resources.recurringCharges.${action}`}
      submitLabel={`resources.recurringCharges.${action}`}
      permission="billing:write"
      defaultValues={{ day: localToday() }}
      submit={({ day }) => act(day)}
    >
      <DateInput
        source="day"
        label={`resources.recurringCharges.${dayLabel}`}
        validate={required()}
        helperText={action !== 'resume' && 'resources.recurringCharges.billedHint'}
      />
    </FormButton>
  );
}

export function ChargeActions() {
  const charge = useRecordContext<Charge>();
  if (!charge || charge.status === 'ENDED') return null;

  const { id, status, suspensions } = charge;
  const isSuspended = status === 'SUSPENDED' || suspensions.some(({ endsOn }) => !endsOn);
  return (
    <>
      {isSuspended ? (
        <DatedAction action="resume" dayLabel="resumeFrom" act={(day) => request(RESUME, { id, day })} />
      ) : (
        <DatedAction action="suspend" dayLabel="suspendFrom" act={(day) => request(SUSPEND, { id, day })} />
      )}
      <DatedAction action="end" dayLabel="fields.endsOn" act={(day) => request(END, { id, day })} />
    </>
  );
}
