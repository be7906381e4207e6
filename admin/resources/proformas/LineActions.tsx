import RemoveIcon from '@mui/icons-material/DeleteOutline';
import EditIcon from '@mui/icons-material/EditOutlined';
import { IconButton } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges, type Values } from '../../api/inputs.ts';
import { FormDialog } from '../../components/FormDialog.tsx';
import { useAction } from '../../components/use-action.ts';
import { OptionInputs, PriceInputs, type DraftLine } from './LineInputs.tsx';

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

/** What follows the catalogue or the account is left empty, so typing any figure there makes it the line's own. */
function givenValuesOf(line: DraftLine): Values {
  return {
    ...line,
    ...(!line.hasOwnPrice && { unitPrice: null, baseQuantity: null }),
    ...(!line.hasOwnVat && { vatRate: null, vatCategory: null, exemptionReason: null }),
  };
}

export function LineActions({ line }: { line: DraftLine }) {
  const translate = useTranslate();
  // The line as it was when its dialog opened, so that only what this user changes is sent.
  const [opened, setOpened] = useState<Values>();
  const { id, description } = line;
  const remove = useAction(() => request(REMOVE, { id }));

  return (
    <>
      <IconButton
        size="small"
        aria-label={translate('resources.proformaLines.editNamed', { description })}
        onClick={() => setOpened(givenValuesOf(line))}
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
          <PriceInputs line={line} autoFocus="quantity" />
          <OptionInputs line={line} />
        </FormDialog>
      )}
    </>
  );
}
