import { Alert } from '@mui/material';
import { useGetList, useRecordContext, useTranslate } from 'react-admin';
import { download, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CollectionRunRecordFragment as Run } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { ShowPage } from '../../components/ShowPage.tsx';
import { Badge } from '../../components/fields.tsx';
import { Amount } from '../invoices/fields.tsx';
import { AttemptColumns } from '../payment-attempts/AttemptColumns.tsx';

const CANCEL = graphql(`
  mutation CancelCollectionRun($id: ID!) {
    cancelCollectionRun(id: $id) {
      id
    }
  }
`);

const useRun = () => useRecordContext<Run>() as Run;

/** Once a debit has an outcome, the bank has the file, and sending it again would collect twice. */
function useMayBeUnsent(): boolean {
  const { id, debitCount, fileUrl } = useRun();
  const { total } = useGetList('paymentAttempts', {
    filter: { collectionRunId: id, status: 'PENDING' },
    pagination: { page: 1, perPage: 1 },
  });
  return Boolean(fileUrl) && total === debitCount;
}

function Badges() {
  const translate = useTranslate();
  const { total, cancelledAt } = useRun();
  return (
    <Badge
      label={
        cancelledAt ? (
          translate('resources.collectionRuns.cancelled')
        ) : (
          <Amount value={total} currency="EUR" />
        )
      }
    />
  );
}

function Actions() {
  const { id, fileUrl } = useRun();
  if (!useMayBeUnsent() || !fileUrl) return null;
  return (
    <>
      <ActionButton
        label="resources.collectionRuns.cancel"
        color="error"
        permission="billing:write"
        confirm="resources.collectionRuns.cancelHint"
        act={() => request(CANCEL, { id })}
      />
      <ActionButton
        label="resources.collectionRuns.downloadOld"
        permission="billing:write"
        act={() => download(`${fileUrl}?version=02`)}
      />
      <ActionButton
        label="resources.collectionRuns.download"
        variant="contained"
        permission="billing:write"
        act={() => download(fileUrl)}
      />
    </>
  );
}

function Debits() {
  const translate = useTranslate();
  const { id, debitCount, warnings } = useRun();
  const mayBeUnsent = useMayBeUnsent();
  return (
    <>
      {mayBeUnsent && <Alert severity="info">{translate('resources.collectionRuns.next')}</Alert>}
      {debitCount === 0 && <Alert severity="info">{translate('resources.collectionRuns.nothingDue')}</Alert>}
      {warnings.map((warning) => (
        <Alert key={warning} severity="warning">
          {warning}
        </Alert>
      ))}
      <RelatedList resource="paymentAttempts" filter={{ collectionRunId: id }} perPage={50}>
        <AttemptColumns omit={['provider']} />
      </RelatedList>
    </>
  );
}

export default function RunShow() {
  return (
    <ShowPage badges={<Badges />} actions={<Actions />}>
      <Debits />
    </ShowPage>
  );
}
