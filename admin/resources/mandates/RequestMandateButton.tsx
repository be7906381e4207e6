import { NumberInput, SelectInput, required, useRedirect } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  ProviderAccountRecordFragment as Account,
  RequestMandateInput,
} from '../../api/generated/graphql.ts';
import { toInput, type Values } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { DecimalInput, EnumInput, PickInput, Row } from '../../components/inputs.tsx';
import { useActiveAccounts } from '../provider-accounts/use-active-accounts.ts';

const REQUEST = graphql(`
  mutation RequestMandate($input: RequestMandateInput!) {
    requestMandate(input: $input) {
      id
    }
  }
`);

const TEXTS = 'resources.mandates';

function OfferInputs({ accounts }: { accounts: Account[] }) {
  const [accountId, chosen, frequency] = useWatch({
    name: ['providerAccountId', 'kind', 'schedule.frequency'],
  }) as (string | undefined)[];
  const account = accounts.find(({ id }) => id === accountId);
  const offers = account?.offers.filter(({ signs }) => signs) ?? [];
  const kinds = [...new Set(offers.map(({ signs }) => signs))];
  const ways = offers.filter(({ signs }) => signs === (chosen || kinds[0]));

  return (
    <>
      {kinds.length > 1 && (
        <SelectInput
          source="kind"
          choices={kinds.map((id) => ({ id, name: `enums.MandateKind.${id}` }))}
          defaultValue={kinds[0]}
          validate={required()}
          shouldUnregister
        />
      )}
      {ways.some(({ pays }) => pays) && (
        <DecimalInput
          source="firstAmount"
          validate={ways.every(({ pays }) => pays) ? required() : undefined}
          helperText={`${TEXTS}.firstAmountHint`}
          shouldUnregister
        />
      )}
      {account?.takesSchedules && (
        <EnumInput
          source="schedule.frequency"
          type="MandateFrequency"
          helperText={`${TEXTS}.scheduleHint`}
          shouldUnregister
        />
      )}
      {account?.takesSchedules && frequency && (
        <Row>
          <DecimalInput source="schedule.amount" validate={required()} shouldUnregister />
          {frequency !== 'DAY' && (
            <NumberInput
              source="schedule.day"
              validate={required()}
              helperText={frequency === 'WEEK' && `${TEXTS}.weekHint`}
              shouldUnregister
            />
          )}
          <NumberInput source="schedule.count" shouldUnregister />
        </Row>
      )}
    </>
  );
}

/** Shown only where a provider takes mandates. */
export function RequestMandateButton({
  billingAccountId,
  customerId,
}: {
  billingAccountId?: string;
  customerId?: string;
}) {
  const redirect = useRedirect();
  const accounts = useActiveAccounts().filter(({ offers }) => offers.some(({ signs }) => signs));
  if (accounts.length === 0) return null;

  async function submit(values: Values) {
    const { requestMandate } = await request(REQUEST, {
      input: toInput<RequestMandateInput>('RequestMandateInput', values),
    });
    redirect('show', 'mandates', requestMandate.id);
  }

  return (
    <FormButton
      label={`${TEXTS}.request`}
      submitLabel={`${TEXTS}.makeLink`}
      permission="billing:write"
      defaultValues={{ billingAccountId, providerAccountId: accounts[0]?.id }}
      submit={submit}
    >
      {!billingAccountId && (
        <PickInput
          source="billingAccountId"
          reference="billingAccounts"
          filter={{ customerId }}
          validate={required()}
        />
      )}
      <SelectInput
        source="providerAccountId"
        choices={accounts}
        translateChoice={false}
        validate={required()}
      />
      <OfferInputs accounts={accounts} />
    </FormButton>
  );
}
