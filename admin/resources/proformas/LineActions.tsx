import RemoveIcon from '@mui/icons-material/DeleteOutline';
import EditIcon from '@mui/icons-material/EditOutlined';
import { IconButton } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { FormDialog } from '../../components/ActionButton.tsx';
import { useAction } from '../../components/use-action.ts';
import type { Line } from '../invoices/LineTable.tsx';
import { OptionInputs, PriceInputs } from './LineInputs.tsx';

const UPDATE = graphql(`
  mutation UpdateProformaLine($id: ID!, $input: UpdateProformaLineInput!) {
    updateProformaLine(id: $id, input: $input) {
      id
    }
  }
`);
const REMOVE = graphql(`
  mutation DeleteProformaLine($id: ID!) {
    deleteProformaLine(id: $id)
  }
`);

export function LineActions({ line }: { line: Line }) {
  const translate = useTranslate();
  // The line as it was when its dialog opened, so that only what this user changes is sent.
  const [opened, setOpened] = useState<Line>();
  const { id, description } = line;
  const remove = useAction(() => request(REMOVE, { id }));

  return (
    <>
      <IconButton
        size="small"
        aria-label={translate('resources.proformaLines.editNamed', { description })}
        onClick={() => setOpened(line)}
      >
        <EditIcon fontSize="small" />
      </IconButton>
      <IconButton
        size="small"
        aria-label={translate('resources.proformaLines.removeNamed', { description })}
        disabled={remove.isPending || remove.isSuccess}
        onClick={() => remove.mutate()}
      >
        <RemoveIcon fontSize="small" />
      </IconButton>
      {opened && (
        <FormDialog
          title="resources.proformaLines.edit"
          defaultValues={opened}
          submit={(values) =>
            request(UPDATE, { id, input: toChanges('UpdateProformaLineInput', values, opened) })
          }
          onClose={() => setOpened(undefined)}
        >
          <PriceInputs />
          <OptionInputs />
        </FormDialog>
      )}
    </>
  );
}
