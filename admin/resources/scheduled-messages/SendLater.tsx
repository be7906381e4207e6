import { useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { ApiError, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateScheduledMessageInput as Input } from '../../api/generated/graphql.ts';
import { newKey } from '../../api/idempotency.ts';
import { toInput, withReferenceIds, type Values } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import type { Draft } from '../tickets/composer/draft.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { TimingInputs } from './TimingInputs.tsx';

const CREATE = graphql(`
  mutation SendLater($input: CreateScheduledMessageInput!) {
    createScheduledMessage(input: $input) {
      id
    }
  }
`);

/** Schedules the composer's draft, with its files and options. */
export function SendLater({ disabled, onScheduled }: { disabled: boolean; onScheduled: () => void }) {
  const translate = useTranslate();
  const { id: ticketId } = useTicket();
  const { getValues, setValue } = useFormContext<Draft>();
  const { kind, translateToLanguage } = useWatch<Draft & { translateToLanguage?: string }>();
  if (kind === 'SMS') return null;

  async function schedule(timing: Values) {
    const note = kind === 'NOTE' && { isInternal: true, cc: [], recipientId: null };
    const values = withReferenceIds({ ...getValues(), ...note, ...timing, ticketId });
    await request(CREATE, { input: toInput<Input>('CreateScheduledMessageInput', values) }).catch(
      (error: unknown) => {
        if (error instanceof ApiError && error.code) setValue('idempotencyKey', newKey());
        throw error;
      },
    );
    onScheduled();
  }

  return (
    <span title={translateToLanguage ? translate('resources.scheduledMessages.notTranslated') : undefined}>
      <FormButton
        label="resources.scheduledMessages.sendLater"
        submitLabel="resources.scheduledMessages.schedule"
        success="resources.scheduledMessages.wasScheduled"
        disabled={disabled || Boolean(translateToLanguage)}
        defaultValues={{ cancelOnCustomerReply: kind !== 'NOTE' }}
        submit={schedule}
      >
        <TimingInputs />
      </FormButton>
    </span>
  );
}
