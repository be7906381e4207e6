import { Stack } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { MailboxRecordFragment as Mailbox } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { Badge } from '../../components/fields.tsx';

export function MailboxBadges() {
  const translate = useTranslate();
  const mailbox = useRecordContext<Mailbox>();
  const { sendsMail } = useSession();
  const label = (key: string) => translate(`resources.mailboxes.${key}`);
  return (
    <Stack direction="row" sx={{ gap: 0.5, flexWrap: 'wrap' }}>
      {mailbox?.isDefault && <Badge label={label('default')} />}
      {mailbox?.receivingError && <Badge label={label('state.receiving')} tone="error" />}
      {mailbox?.sendingError && <Badge label={label('state.sending')} tone="error" />}
      {mailbox?.transport === 'SERVER' && !sendsMail && (
        <Badge label={label('state.noTransport')} tone="warning" />
      )}
    </Stack>
  );
}
