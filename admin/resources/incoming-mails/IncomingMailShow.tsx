import { Button } from '@mui/material';
import { useTranslate, WithRecord } from 'react-admin';
import type { IncomingMailRecordFragment as Mail } from '../../api/generated/graphql.ts';
import { EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { RichTextView } from '../../components/RichTextView.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { AttachmentChips } from '../attachments/AttachmentChips.tsx';

export default function IncomingMailShow() {
  const translate = useTranslate();
  return (
    <ShowPage
      badges={<EnumField source="kind" type="MailKind" tones={{ BOUNCE: 'error', COMPLAINT: 'error' }} />}
      actions={
        <WithRecord<Mail>
          render={({ rawUrl }) => (
            <Button size="small" href={rawUrl}>
              {translate('resources.incomingMails.original')}
            </Button>
          )}
        />
      }
      aside={
        <Panel>
          <Details>
            <Detail source="senderName" />
            <Detail source="senderAddress" />
            <Detail source="createdAt">
              <InstantField source="createdAt" />
            </Detail>
            <Detail source="ticket">
              <LinkField source="ticket" resource="tickets" />
            </Detail>
            <Detail source="parseError" />
          </Details>
        </Panel>
      }
    >
      <Panel>
        <WithRecord<Mail>
          render={({ body, attachments }) => (
            <>
              <RichTextView html={body.html} />
              <AttachmentChips attachments={attachments} />
            </>
          )}
        />
      </Panel>
    </ShowPage>
  );
}
