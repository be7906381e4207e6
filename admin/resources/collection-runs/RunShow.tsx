import { Alert } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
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
  if (!fileUrl) return null;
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
  const { id, fileUrl, debitCount, warnings } = useRun();
  return (
    <>
      {fileUrl && <Alert severity="info">{translate('resources.collectionRuns.next')}</Alert>}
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
