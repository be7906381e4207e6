import { DateInput, NumberInput, TextInput, required, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateTwikeySubscriptionInput } from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { formatDate, formatMoney } from '../../components/format.ts';
import { DecimalInput, EnumInput, Row } from '../../components/inputs.tsx';
import { Hint, Lines, filled } from './parts.tsx';
import { useTwikeyQuery } from './use-twikey-query.ts';

const SUBSCRIPTIONS = graphql(`
  query TwikeySubscriptions($mandateId: ID!) {
    twikeySubscriptions(mandateId: $mandateId) {
      reference
      state
      amount
      recurrence
      nextDebitOn
    }
  }
`);
const CREATE = graphql(`
  mutation CreateTwikeySubscription($mandateId: ID!, $input: CreateTwikeySubscriptionInput!) {
    createTwikeySubscription(mandateId: $mandateId, input: $input) {
      reference
    }
  }
`);
const SUSPEND = graphql(`
  mutation SuspendTwikeySubscription($mandateId: ID!, $reference: String!) {
    suspendTwikeySubscription(mandateId: $mandateId, reference: $reference) {
      id
    }
  }
`);
const RESUME = graphql(`
  mutation ResumeTwikeySubscription($mandateId: ID!, $reference: String!) {
    resumeTwikeySubscription(mandateId: $mandateId, reference: $reference) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelTwikeySubscription($mandateId: ID!, $reference: String!) {
    cancelTwikeySubscription(mandateId: $mandateId, reference: $reference) {
      id
    }
  }
`);

function AddButton({ mandateId }: { mandateId: string }) {
  return (
    <FormButton<CreateTwikeySubscriptionInput>
      label="twikey.subscribe"
      defaultValues={{ recurrence: 'MONTHLY' }}
      submit={(values) => request(CREATE, { mandateId, input: filled(values) })}
    >
      <Hint text="twikey.subscribeHint" />
      <Row>
        <TextInput source="reference" label="twikey.fields.reference" validate={required()} />
        <DecimalInput source="amount" label="twikey.fields.amount" validate={required()} />
      </Row>
      <TextInput source="message" label="twikey.fields.message" validate={required()} />
      <Row>
        <DateInput source="startsOn" label="twikey.fields.startsOn" validate={required()} />
        <EnumInput
          source="recurrence"
          type="TwikeyRecurrence"
          label="twikey.fields.recurrence"
          validate={required()}
        />
      </Row>
      <NumberInput source="count" label="twikey.fields.count" />
    </FormButton>
  );
}

export function Subscriptions({ mandateId }: { mandateId: string }) {
  const translate = useTranslate();
  const query = useTwikeyQuery(SUBSCRIPTIONS, { mandateId });
  return (
    <Panel title="twikey.subscriptions" actions={<AddButton mandateId={mandateId} />}>
      <Lines
        query={query}
        items={query.data?.twikeySubscriptions}
        text={({ reference, state, amount, recurrence, nextDebitOn }) =>
          [
            reference,
            formatMoney(amount, 'EUR'),
            recurrence && translate(`enums.TwikeyRecurrence.${recurrence}`),
            state === 'ACTIVE' && nextDebitOn
              ? translate('twikey.next', { day: formatDate(nextDebitOn) })
              : translate(`twikey.states.${state}`, { _: state }),
          ]
            .filter(Boolean)
            .join(' · ')
        }
        actions={({ reference, state }) =>
          reference &&
          (state === 'ACTIVE' || state === 'SUSPENDED') && (
            <>
              {state === 'ACTIVE' ? (
                <ActionButton label="twikey.pause" act={() => request(SUSPEND, { mandateId, reference })} />
              ) : (
                <ActionButton label="twikey.goOn" act={() => request(RESUME, { mandateId, reference })} />
              )}
              <ActionButton
                label="twikey.end"
                color="error"
                confirm="twikey.endHint"
                act={() => request(CANCEL, { mandateId, reference })}
              />
            </>
          )
        }
      />
    </Panel>
  );
}
