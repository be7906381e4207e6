import { Button } from '@mui/material';
import { useTranslate, WithRecord } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { MailboxRecordFragment as Mailbox } from '../../api/generated/graphql.ts';
import { LinkField, YesNoField } from '../../components/fields.tsx';
import { RichTextView } from '../../components/RichTextView.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { ReceivingPanel, SendingPanel } from './ConnectionPanels.tsx';
import { MailboxBadges } from './MailboxBadges.tsx';

const TEST = graphql(`
  mutation TestMailbox($id: ID!) {
    testMailbox(id: $id) {
      receiving {
        isOk
      }
      sending {
        isOk
        error
      }
    }
  }
`);

function Aside({ mailbox }: { mailbox: Mailbox }) {
  return (
    <>
      <Panel>
        <Details>
          <Detail source="name" />
          <Detail source="team">
            <LinkField source="team" resource="teams" />
          </Detail>
          {['opensTicketsForAnyone', 'usesReplyAddresses', 'acknowledges'].map((source) => (
            <Detail key={source} source={source}>
              <YesNoField source={source} />
            </Detail>
          ))}
          <Detail source="acknowledgementTemplate">
            <LinkField source="acknowledgementTemplate" resource="replyTemplates" />
          </Detail>
        </Details>
      </Panel>
      {mailbox.signature && (
        <Panel title="resources.mailboxes.fields.signature">
          <RichTextView html={mailbox.signature.html} />
        </Panel>
      )}
    </>
  );
}

export default function MailboxShow() {
  const translate = useTranslate();
  const { mutate, isPending, data } = useAction((id: string) => request(TEST, { id }));
  return (
    <ShowPage
      badges={<MailboxBadges />}
      actions={
        <WithRecord<Mailbox>
          render={({ id }) => (
            <Button size="small" variant="outlined" loading={isPending} onClick={() => mutate(id)}>
              {translate('resources.mailboxes.test')}
            </Button>
          )}
        />
      }
      aside={<WithRecord<Mailbox> render={(mailbox) => <Aside mailbox={mailbox} />} />}
    >
      <ReceivingPanel test={data?.testMailbox} />
      <SendingPanel test={data?.testMailbox} />
    </ShowPage>
  );
}
