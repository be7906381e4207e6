import { Typography } from '@mui/material';
import {
  ArrayInput,
  BooleanInput,
  DateInput,
  NumberInput,
  SimpleFormIterator,
  required,
  useTranslate,
} from 'react-admin';
import { useWatch } from 'react-hook-form';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { SetInstalmentPlanInput } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { DecimalInput, EnumInput, Row } from '../../components/inputs.tsx';

const SET_PLAN = graphql(`
  mutation SetInstalmentPlan($input: SetInstalmentPlanInput!) {
    setInstalmentPlan(input: $input) {
      id
    }
  }
`);

type PlanValues = Omit<SetInstalmentPlanInput, 'invoiceId'> & { hasOwnParts: boolean };

function PlanInputs() {
  if (useWatch<PlanValues>({ name: 'hasOwnParts' })) {
    return (
      <ArrayInput source="parts" label="instalments.parts">
        <SimpleFormIterator inline disableReordering>
          <DateInput source="dueOn" label="instalments.dueOn" validate={required()} />
          <DecimalInput source="amount" label="instalments.amount" validate={required()} />
        </SimpleFormIterator>
      </ArrayInput>
    );
  }
  return (
    <>
      <Row>
        <NumberInput source="count" label="instalments.count" validate={required()} />
        <NumberInput source="every" label="instalments.every" validate={required()} />
        <EnumInput
          source="interval"
          label="instalments.interval"
          type="InstalmentInterval"
          validate={required()}
        />
      </Row>
      <DateInput source="firstDueOn" label="instalments.firstDueOn" helperText="instalments.firstHint" />
    </>
  );
}

export function PlanButton({
  invoiceId,
  open,
  hasPlan,
}: {
  invoiceId: string;
  open: string;
  hasPlan: boolean;
}) {
  const translate = useTranslate();
  const submit = ({ hasOwnParts, parts, count, every, interval, firstDueOn }: PlanValues) =>
    request(SET_PLAN, {
      input: { invoiceId, ...(hasOwnParts ? { parts } : { count, every, interval, firstDueOn }) },
    });

  return (
    <FormButton<PlanValues>
      label={hasPlan ? 'instalments.replace' : 'instalments.set'}
      permission="billing:write"
      defaultValues={{ hasOwnParts: false, count: 3, every: 1, interval: 'MONTH', parts: [{}, {}] }}
      submit={submit}
    >
      <Typography variant="body2" sx={{ mb: 1 }}>
        {translate('instalments.hint', { amount: open })}
      </Typography>
      <BooleanInput source="hasOwnParts" label="instalments.hasOwnParts" helperText={false} />
      <PlanInputs />
    </FormButton>
  );
}
