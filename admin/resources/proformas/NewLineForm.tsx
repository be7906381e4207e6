import ExpandIcon from '@mui/icons-material/ExpandMore';
import { Button, Stack } from '@mui/material';
import { useState } from 'react';
import { Form, RecordContextProvider, SaveButton, useTranslate } from 'react-admin';
import { ApiError, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateProformaLineInput } from '../../api/generated/graphql.ts';
import { newKey } from '../../api/idempotency.ts';
import { toInput, type Values } from '../../api/inputs.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { useSubmit } from '../../components/use-action.ts';
import { OptionInputs, PriceInputs } from './LineInputs.tsx';

const CREATE = graphql(`
  mutation CreateProformaLine($input: CreateProformaLineInput!) {
    createProformaLine(input: $input) {
      id
    }
  }
`);

const ON_SALE = { isActive: true };
const BLANK = { quantity: '1' };

/** Adds a line, then starts afresh with the cursor in place for the next. */
export function NewLineForm({ proformaId }: { proformaId: string }) {
  const translate = useTranslate();
  const [{ added, focus }, setNext] = useState<{ added: number; focus?: 'itemId' | 'description' }>({
    added: 0,
  });
  const [idempotencyKey, setKey] = useState(newKey);
  const [hasOptions, setHasOptions] = useState(false);

  const submit = useSubmit(async (values: Values) => {
    const input = toInput<CreateProformaLineInput>('CreateProformaLineInput', {
      ...values,
      description: values.description ?? undefined,
      proformaId,
      idempotencyKey,
    });
    await request(CREATE, { input }).catch((error: unknown) => {
      // Only a request that got no answer keeps its key.
      if (error instanceof ApiError && error.code) setKey(newKey());
      throw error;
    });
    setKey(newKey());
    setNext({ added: added + 1, focus: values.itemId ? 'itemId' : 'description' });
    setHasOptions(false);
  });

  return (
    <Panel title="resources.proformaLines.add">
      <RecordContextProvider value={undefined}>
        <Form key={added} defaultValues={BLANK} onSubmit={submit} noValidate>
          <PickInput
            source="itemId"
            reference="items"
            filter={ON_SALE}
            autoFocus={focus === 'itemId'}
            helperText={false}
          />
          <PriceInputs autoFocus={focus} />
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
