import { Tab, Tabs } from '@mui/material';
import { BulkDeleteButton, useStore, useTranslate } from 'react-admin';
import type { IncomingMailFilter } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { EnumField, LinkField, MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { MailStatus } from './MailStatus.tsx';

const VIEWS = {
  queue: { status: 'QUEUED' },
  closed: { queueReason: 'CLOSED_TICKET' },
  robots: { status: 'ATTACHED' },
  all: {},
} satisfies Record<string, IncomingMailFilter>;

export default function IncomingMailList() {
  const translate = useTranslate();
  const [view, setView] = useStore<keyof typeof VIEWS>('incomingMails.view', 'queue');
  const canDelete = useCan('support:write') && view !== 'all';

  return (
    <>
      <Tabs
        value={view}
        onChange={(_, chosen: typeof view) => setView(chosen)}
        variant="scrollable"
        sx={{ minHeight: 44, mt: -1, borderBottom: 1, borderColor: 'divider' }}
      >
        {Object.keys(VIEWS).map((name) => (
          <Tab key={name} value={name} label={translate(`resources.incomingMails.views.${name}`)} />
        ))}
      </Tabs>
      <ListPage
        filter={VIEWS[view]}
        filters={[<EnumInput source="kind" type="MailKind" />]}
        table={{ bulkActionButtons: canDelete && <BulkDeleteButton mutationMode="pessimistic" /> }}
      >
        <Column source="subject" />
        <Column source="senderAddress" />
        <Column source="status" field={MailStatus} />
        <Column source="kind">
          <EnumField source="kind" type="MailKind" />
        </Column>
        <Column source="ticket">
          <LinkField source="ticket" resource="tickets" />
        </Column>
        <Column source="createdAt" field={MomentField} />
      </ListPage>
    </>
  );
}
