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
      ref
      state
      amount
      recurrence
      next
    }
  }
`);
const CREATE = graphql(`
  mutation CreateTwikeySubscription($mandateId: ID!, $input: CreateTwikeySubscriptionInput!) {
    createTwikeySubscription(mandateId: $mandateId, input: $input) {
      ref
    }
  }
`);
const SUSPEND = graphql(`
  mutation SuspendTwikeySubscription($mandateId: ID!, $ref: String!) {
    suspendTwikeySubscription(mandateId: $mandateId, ref: $ref) {
      id
    }
  }
`);
const RESUME = graphql(`
  mutation ResumeTwikeySubscription($mandateId: ID!, $ref: String!) {
    resumeTwikeySubscription(mandateId: $mandateId, ref: $ref) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelTwikeySubscription($mandateId: ID!, $ref: String!) {
    cancelTwikeySubscription(mandateId: $mandateId, ref: $ref) {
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
        <TextInput source="ref" label="twikey.fields.reference" validate={required()} />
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
        text={({ ref, state, amount, recurrence, next }) =>
          [
            ref,
            formatMoney(amount, 'EUR'),
            recurrence &&
              translate(recurrence.endsWith('w') ? 'twikey.everyWeeks' : 'twikey.everyMonths', {
                smart_count: Number.parseInt(recurrence),
              }),
            state === 'ACTIVE' && next
              ? translate('twikey.next', { day: formatDate(next) })
              : translate(`twikey.states.${state}`, { _: state }),
          ]
            .filter(Boolean)
            .join(' · ')
        }
        actions={({ ref, state }) =>
          ref &&
          (state === 'ACTIVE' || state === 'SUSPENDED') && (
            <>
              {state === 'ACTIVE' ? (
                <ActionButton label="twikey.pause" act={() => request(SUSPEND, { mandateId, ref })} />
              ) : (
                <ActionButton label="twikey.goOn" act={() => request(RESUME, { mandateId, ref })} />
              )}
              <ActionButton
                label="twikey.end"
                color="error"
                confirm="twikey.endHint"
                act={() => request(CANCEL, { mandateId, ref })}
              />
            </>
          )
        }
      />
    </Panel>
  );
}
