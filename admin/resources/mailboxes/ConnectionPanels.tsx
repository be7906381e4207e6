import { Alert, type AlertColor } from '@mui/material';
import type { ReactNode } from 'react';
import { useRecordContext, useTranslate } from 'react-admin';
import type { MailboxRecordFragment as Mailbox, TestMailboxMutation } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { EnumField, MomentField } from '../../components/fields.tsx';
import { Detail, Details, Panel } from '../../components/ShowPage.tsx';

interface Props {
  /** The answer to "Test connection", once there is one. */
  test: TestMailboxMutation['testMailbox'] | undefined;
}

function Notice({ severity, children }: { severity: AlertColor; children: ReactNode }) {
  if (!children) return null;
  return (
    <Alert severity={severity} sx={{ mb: 1.5, overflowWrap: 'anywhere' }}>
      {children}
    </Alert>
  );
}

function ServerDetails({ protocol }: { protocol: 'imap' | 'smtp' }) {
  return (
    <>
      <Detail source={`${protocol}Host`} />
      <Detail source={`${protocol}Port`} />
      <Detail source={`${protocol}Security`}>
        <EnumField source={`${protocol}Security`} type="MailSecurity" />
      </Detail>
      <Detail source={`${protocol}Username`} />
    </>
  );
}

export function ReceivingPanel({ test }: Props) {
  const translate = useTranslate();
  const mailbox = useRecordContext<Mailbox>();
  if (!mailbox) return null;

  const { intake, receivingError, lastSkippedMail } = mailbox;
  return (
    <Panel title="resources.mailboxes.receiving">
      <Notice severity="error">{receivingError}</Notice>
      <Notice severity="success">
        {test?.receiving?.isOk && !receivingError && translate('resources.mailboxes.works')}
      </Notice>
      <Notice severity="info">
        {test && !test.receiving && translate('resources.mailboxes.nothingToTest')}
      </Notice>
      <Notice severity="warning">{lastSkippedMail}</Notice>
      <Details>
        <Detail source="intake">
          <EnumField source="intake" type="MailIntake" />
        </Detail>
        <Detail source="mailgunMimeRouteUrl" />
        <Detail source="mailgunParsedRouteUrl" />
        {intake === 'IMAP' && (
          <>
            <ServerDetails protocol="imap" />
            <Detail source="imapFolder" />
            <Detail source="lastPolledAt">
              <MomentField source="lastPolledAt" />
            </Detail>
          </>
        )}
      </Details>
    </Panel>
  );
}

export function SendingPanel({ test }: Props) {
  const translate = useTranslate();
  const mailbox = useRecordContext<Mailbox>();
  const { sendsMail } = useSession();
  if (!mailbox) return null;

  const { transport, sendingError } = mailbox;
  const hasNoTransport = transport === 'SERVER' && !sendsMail;
  const error = transport === 'SERVER' ? test?.sending.error : sendingError;
  return (
    <Panel title="resources.mailboxes.sending">
      <Notice severity={hasNoTransport ? 'warning' : 'error'}>
        {hasNoTransport ? translate('resources.mailboxes.noTransport') : error}
      </Notice>
      <Notice severity="success">
        {test?.sending.isOk && !error && translate('resources.mailboxes.works')}
      </Notice>
      <Details>
        <Detail source="transport">
          <EnumField source="transport" type="MailTransport" />
        </Detail>
        {transport === 'SMTP' && <ServerDetails protocol="smtp" />}
        {transport === 'MAILGUN' && (
          <>
            <Detail source="mailgunDomain" />
            <Detail source="mailgunRegion">
              <EnumField source="mailgunRegion" type="MailgunRegion" />
            </Detail>
          </>
        )}
        <Detail source="mailgunWebhookUrls">
          {mailbox.mailgunWebhookUrls?.map((url) => (
            <div key={url}>{url}</div>
          ))}
        </Detail>
      </Details>
    </Panel>
  );
}
