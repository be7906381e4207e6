import { DateInput, required, useRedirect, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CollectionRunRecordFragment as Run } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Badge, InstantField } from '../../components/fields.tsx';
import { Amount, DayField } from '../invoices/fields.tsx';
import { todayIn } from '../reports/ranges.ts';

const CREATE = graphql(`
  mutation CreateCollectionRun($input: CreateCollectionRunInput!) {
    createCollectionRun(input: $input) {
      id
    }
  }
`);

function NewRunButton() {
  const redirect = useRedirect();
  const dueBy = todayIn(useSession().organization.timeZone);
  async function start(values: { dueBy: string; collectOn?: string | null }) {
    const { createCollectionRun: run } = await request(CREATE, {
      input: { ...values, collectOn: values.collectOn || undefined },
    });
    redirect('show', 'collectionRuns', run.id);
  }
  return (
    <FormButton
      label="resources.collectionRuns.start"
      variant="contained"
      permission="billing:write"
      defaultValues={{ dueBy }}
      submit={start}
    >
      <DateInput source="dueBy" validate={required()} helperText="resources.collectionRuns.dueByHint" />
      <DateInput source="collectOn" helperText="resources.collectionRuns.collectOnHint" />
    </FormButton>
  );
}

export default function RunList() {
  const translate = useTranslate();
  const actions = (
    <>
      <ListLink resource="paymentAttempts" />
      <NewRunButton />
    </>
  );
  return (
    <ListPage actions={actions}>
      <Column source="createdAt" field={InstantField} />
      <Column source="dueBy" field={DayField} />
      <Column<Run>
        source="cancelledAt"
        render={({ cancelledAt }) =>
          cancelledAt && <Badge label={translate('resources.collectionRuns.cancelled')} />
        }
      />
      <Column source="debitCount" align="right" />
      <Column<Run>
        source="total"
        align="right"
        render={({ total }) => <Amount value={total} currency="EUR" />}
      />
    </ListPage>
  );
}
