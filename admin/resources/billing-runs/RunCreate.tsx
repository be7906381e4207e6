import { Card, Stack } from '@mui/material';
import { useState } from 'react';
import { DateInput, Form, required, SelectInput, Title } from 'react-admin';
import { useWatch } from 'react-hook-form';
import type { BillingRunInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { PickInput, Row } from '../../components/inputs.tsx';
import { localToday } from '../recurring-charges/days.ts';
import { Preview } from './Preview.tsx';

const MODES = ['PROFORMAS', 'INVOICES', 'MAILED_INVOICES'].map((id) => ({
  id,
  name: `enums.BillingRunMode.${id}`,
}));

function PreviewOfForm() {
  const input = toInput<BillingRunInput>('BillingRunInput', useWatch());
  // The key goes back to the first page.
  return input.upTo && input.mode ? <Preview key={JSON.stringify(input)} input={input} /> : null;
}

export default function RunCreate() {
  const [defaultValues] = useState({ upTo: localToday(), mode: 'PROFORMAS' });

  return (
    <Form defaultValues={defaultValues}>
      <Title title="resources.billingRuns.newRun" />
      <Stack sx={{ gap: 2, mt: 2 }}>
        <Card sx={{ px: 2, pt: 2 }}>
          <Row>
            <DateInput source="upTo" validate={required()} />
            <SelectInput source="mode" choices={MODES} validate={required()} />
            <PickInput
              source="billingAccountId"
              reference="billingAccounts"
              helperText="resources.billingRuns.allAccounts"
            />
          </Row>
        </Card>
        <PreviewOfForm />
      </Stack>
    </Form>
  );
}
