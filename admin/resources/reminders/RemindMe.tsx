import Icon from '@mui/icons-material/AlarmOutlined';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateReminderInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { useTicket } from '../tickets/use-ticket.ts';
import { ReminderInputs } from './ReminderInputs.tsx';

const CREATE = graphql(`
  mutation RemindMe($input: CreateReminderInput!) {
    createReminder(input: $input) {
      id
    }
  }
`);

export default function RemindMe() {
  const { id: ticketId, mergedInto } = useTicket();
  if (mergedInto) return null;

  return (
    <FormButton
      label="resources.reminders.remindMe"
      submitLabel="resources.reminders.set"
      success="resources.reminders.wasSet"
      permission="scheduling:write"
      startIcon={<Icon />}
      submit={(values, idempotencyKey) =>
        request(CREATE, {
          input: toInput<CreateReminderInput>('CreateReminderInput', { ...values, ticketId, idempotencyKey }),
        })
      }
    >
      <ReminderInputs />
    </FormButton>
  );
}
