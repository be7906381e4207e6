import { Stack } from '@mui/material';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ReminderRecordFragment as Reminder, UpdateReminderInput } from '../../api/generated/graphql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useCan, useSession } from '../../api/session.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { WhenInput } from '../../components/WhenInput.tsx';
import { ReminderInputs } from './ReminderInputs.tsx';

const SNOOZE = graphql(`
  mutation SnoozeReminder($id: ID!, $until: DateTime!) {
    snoozeReminder(id: $id, until: $until) {
      id
    }
  }
`);
const UPDATE = graphql(`
  mutation EditReminder($id: ID!, $input: UpdateReminderInput!) {
    updateReminder(id: $id, input: $input) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelReminder($id: ID!) {
    cancelReminder(id: $id) {
      id
    }
  }
`);

export function ReminderActions({ reminder }: { reminder: Reminder }) {
  const { id, user, ticket, status, dueAt, note } = reminder;
  const { me } = useSession();
  const before = { remindAt: dueAt, note };
  if (!useCan('scheduling:write') || user?.id !== me.id || !ticket || status === 'CANCELLED') return null;

  return (
    <Stack direction="row" sx={{ ml: -0.5, '& > button, & > span > button': { minWidth: 0, px: 0.75 } }}>
      <FormButton<{ until: string }>
        label="resources.reminders.snooze"
        submitLabel="resources.reminders.snooze"
        submit={({ until }) => request(SNOOZE, { id, until: new Date(until).toISOString() })}
      >
        <WhenInput source="until" label="resources.reminders.fields.until" />
      </FormButton>
      <FormButton
        label="ra.action.edit"
        title="resources.reminders.edit"
        defaultValues={before}
        submit={(values) =>
          request(UPDATE, {
            id,
            input: toChanges<UpdateReminderInput>('UpdateReminderInput', values, before),
          })
        }
      >
        <ReminderInputs />
      </FormButton>
      {status !== 'SENT' && (
        <ActionButton
          label="ra.action.cancel"
          success="resources.reminders.wasCancelled"
          act={() => request(CANCEL, { id })}
        />
      )}
    </Stack>
  );
}
