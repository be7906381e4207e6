import { Alert } from '@mui/material';
import { useEffect, useState } from 'react';
import { DateInput, Link, NumberInput, required, TextInput, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { toChanges, withReferenceIds, type Values } from '../../../api/inputs.ts';
import { FormButton } from '../../../components/ActionButton.tsx';
import { EnumInput, PickInput, Row } from '../../../components/inputs.tsx';
import { isAnotherIban, NO_MANDATE, type Plan } from './plan.ts';

const SAVE = graphql(`
  mutation SavePaymentPlan($billingAccountId: ID!, $input: SavePaymentPlanInput!) {
    savePaymentPlan(billingAccountId: $billingAccountId, input: $input) {
      id
    }
  }
`);

type Form = Values & { before: Plan | null };

/** `before` is the plan as it was when the dialog opened, so that only what this user changes is sent. */
function changesIn({ before, ...values }: Form) {
  const kept = before ? withReferenceIds(before) : {};
  const old = isAnotherIban(before, values.iban) ? { ...kept, ...NO_MANDATE } : kept;
  return toChanges('SavePaymentPlanInput', values, old);
}

/** The form shows what will be saved: the old mandate goes with the old IBAN, and comes back with it. */
function BankInputs() {
  const translate = useTranslate();
  const { setValue, getValues } = useFormContext<Form>();
  const iban = useWatch<Form, 'iban'>({ name: 'iban' });
  const [before] = useState(() => getValues('before'));
  const isAnother = isAnotherIban(before, iban);
  useEffect(() => {
    for (const field of Object.keys(NO_MANDATE) as (keyof typeof NO_MANDATE)[])
      setValue(field, isAnother ? null : (before?.[field] ?? null));
  }, [isAnother, before, setValue]);

  return (
    <>
      <Row>
        <TextInput source="iban" helperText="resources.paymentPlans.ibanHint" sx={{ '&&&': { flex: 2 } }} />
        <TextInput source="bic" />
      </Row>
      {isAnother && (
        <Alert severity="warning" sx={{ mb: 2 }}>
          {translate(`resources.paymentPlans.${iban ? 'newMandate' : 'noMandate'}`, {
            reference: before?.mandateReference,
          })}
        </Alert>
      )}
      <Row>
        <TextInput source="mandateReference" helperText="resources.paymentPlans.mandateHint" />
        <DateInput source="signatureDate" />
      </Row>
    </>
  );
}

function TermInputs({ isNew }: { isNew: boolean }) {
  const endOfMonth = useWatch<{ endOfMonth: string }, 'endOfMonth'>({ name: 'endOfMonth' });
  return (
    <Row>
      <NumberInput
        source="delayInDays"
        step={1}
        validate={isNew ? undefined : required()}
        helperText={isNew ? 'resources.paymentPlans.delayHint' : undefined}
      />
      <EnumInput
        source="endOfMonth"
        type="EndOfMonth"
        validate={required()}
        helperText={`resources.paymentPlans.example.${endOfMonth}`}
      />
    </Row>
  );
}

export function PlanButton({ billingAccountId, plan }: { billingAccountId: string; plan: Plan | null }) {
  const translate = useTranslate();
  const newMethod = <Link to="/paymentMethods">{translate('resources.paymentPlans.methods')}</Link>;
  return (
    <FormButton<Form>
      label={plan ? 'resources.paymentPlans.change' : 'resources.paymentPlans.setUp'}
      title="resources.paymentPlans.name"
      success="ra.notification.updated"
      permission="billing:write"
      defaultValues={{ endOfMonth: 'NEVER', ...(plan && withReferenceIds(plan)), before: plan }}
      submit={(values) => request(SAVE, { billingAccountId, input: changesIn(values) })}
    >
      <Row>
        <PickInput
          source="paymentMethodId"
          reference="paymentMethods"
          autoFocus={!plan}
          validate={required()}
          helperText={newMethod}
        />
        <EnumInput source="depositMethod" type="DepositMethod" />
      </Row>
      <TermInputs isNew={!plan} />
      <BankInputs />
      <Row>
        <TextInput source="paymentEmail" type="email" />
        <TextInput source="customerReference" helperText="resources.paymentPlans.referenceHint" />
      </Row>
      <TextInput source="note" multiline helperText="resources.paymentPlans.noteHint" />
    </FormButton>
  );
}
