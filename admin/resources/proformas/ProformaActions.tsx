import { useRecordContext, useRedirect } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ProformaRecordFragment as Proforma } from '../../api/generated/graphql.ts';
import { toChanges } from '../../api/inputs.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { ProformaPdfButton } from '../invoice-documents/ProformaPdfButton.tsx';
import { DetailInputs } from './ProformaInputs.tsx';

const UPDATE = graphql(`
  mutation UpdateProforma($id: ID!, $input: UpdateProformaInput!) {
    updateProforma(id: $id, input: $input) {
      id
    }
  }
`);
const DISCARD = graphql(`
  mutation DeleteProforma($id: ID!) {
    deleteProforma(id: $id)
  }
`);
const ISSUE = graphql(`
  mutation IssueInvoice($id: ID!) {
    issueInvoice(proformaId: $id) {
      id
    }
  }
`);

export function ProformaActions() {
  const redirect = useRedirect();
  const proforma = useRecordContext<Proforma>();
  if (!proforma?.lines || proforma.invoice) return null;
  const { id, reference, note } = proforma;

  return (
    <>
      <ProformaPdfButton />
      <ActionButton
        label="resources.proformas.discard"
        confirm="resources.proformas.discardWarning"
        success="ra.notification.deleted"
        permission="billing:write"
        color="error"
        act={() => request(DISCARD, { id }).then(() => redirect('list', 'proformas'))}
      />
      <FormButton
        label="ra.action.edit"
        title="resources.proformas.details"
        permission="billing:write"
        defaultValues={{ reference, note }}
        submit={(values) =>
          request(UPDATE, { id, input: toChanges('UpdateProformaInput', values, proforma) })
        }
      >
        <DetailInputs />
      </FormButton>
      <ActionButton
        label="resources.proformas.issue"
        confirm="resources.proformas.issueWarning"
        success="resources.proformas.wasIssued"
        permission="billing:write"
        variant="contained"
        disabled={proforma.lines.length === 0}
        act={() =>
          request(ISSUE, { id }).then(({ issueInvoice }) => redirect('show', 'invoices', issueInvoice.id))
        }
      />
    </>
  );
}
