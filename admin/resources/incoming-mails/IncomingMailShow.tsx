import { Button } from '@mui/material';
import { useTranslate, WithRecord } from 'react-admin';
import type { IncomingMailRecordFragment as Mail } from '../../api/generated/graphql.ts';
import { EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { AttachmentChips } from '../attachments/AttachmentChips.tsx';
import { MailBody } from './MailBody.tsx';
import { MailStatus } from './MailStatus.tsx';
import { QueueActions } from './QueueActions.tsx';

export default function IncomingMailShow() {
  const translate = useTranslate();
  return (
    <ShowPage
      badges={<MailStatus />}
      actions={
        <>
          <WithRecord<Mail>
            render={({ rawUrl }) => (
              <Button size="small" href={rawUrl}>
                {translate('resources.incomingMails.original')}
              </Button>
            )}
          />
          <QueueActions />
        </>
      }
      aside={
        <Panel>
          <Details>
            <Detail source="senderName" />
            <Detail source="senderAddress" />
            <Detail source="recipients" />
            <Detail source="cc" />
            <Detail source="kind">
              <EnumField source="kind" type="MailKind" />
            </Detail>
            <Detail source="createdAt">
              <InstantField source="createdAt" />
            </Detail>
            <Detail source="ticket">
              <LinkField source="ticket" resource="tickets" />
            </Detail>
            <Detail source="suggestedCustomer">
              <LinkField source="suggestedCustomer" resource="customers" />
            </Detail>
            <Detail source="causedBy">
              <LinkField source="causedBy" resource="outgoingMails" />
            </Detail>
            <Detail source="parseError" />
            <Detail source="internetMessageId" />
          </Details>
        </Panel>
      }
    >
      <Panel>
        <WithRecord<Mail>
          render={({ body, quotation, attachments }) => (
            <>
              <MailBody body={body} quotation={quotation} />
              <AttachmentChips attachments={attachments} />
            </>
          )}
        />
      </Panel>
    </ShowPage>
  );
}
