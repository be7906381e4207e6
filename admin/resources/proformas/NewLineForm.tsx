import ExpandIcon from '@mui/icons-material/ExpandMore';
import { Button, Stack } from '@mui/material';
import { useState } from 'react';
import { Form, RecordContextProvider, SaveButton, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateProformaLineInput } from '../../api/generated/graphql.ts';
import { toInput, type Values } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useSubmit } from '../../components/use-action.ts';
import { OptionInputs, PriceInputs } from './LineInputs.tsx';

const DEFAULT_RATE = graphql(`
  query DefaultVatRate {
    billingSettings {
      defaultVatRate
    }
  }
`);
const CREATE = graphql(`
  mutation CreateProformaLine($input: CreateProformaLineInput!) {
    createProformaLine(input: $input) {
      id
    }
  }
`);

const BLANK = { quantity: '1' };

/** Adds a line, then starts afresh with the cursor in place for the next. */
export function NewLineForm({ proformaId }: { proformaId: string }) {
  const translate = useTranslate();
  const [added, setAdded] = useState(0);
  const [hasOptions, setHasOptions] = useState(false);
  const settings = useLiveQuery(DEFAULT_RATE, {}, { refreshOn: ['BillingSettings'] }).data?.billingSettings;

  const submit = useSubmit(async (values: Values) => {
    const input = toInput<CreateProformaLineInput>('CreateProformaLineInput', { ...values, proformaId });
    await request(CREATE, { input });
    setAdded(added + 1);
    setHasOptions(false);
  });

  return (
    <Panel title="resources.proformaLines.add">
      <RecordContextProvider value={undefined}>
        <Form key={added} defaultValues={BLANK} onSubmit={submit} noValidate>
          <PriceInputs autoFocus={added > 0} defaultRate={settings?.defaultVatRate} />
          {hasOptions && <OptionInputs />}
          <Stack direction="row" sx={{ gap: 1 }}>
            <SaveButton
              label="resources.proformaLines.add"
              icon={<></>}
              variant="outlined"
              size="small"
              alwaysEnable
            />
            {!hasOptions && (
              <Button size="small" endIcon={<ExpandIcon />} onClick={() => setHasOptions(true)}>
                {translate('resources.proformaLines.moreOptions')}
              </Button>
            )}
          </Stack>
        </Form>
      </RecordContextProvider>
    </Panel>
  );
}
