import { Box, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { ScheduledMessageRecordFragment as Message } from '../../api/generated/graphql.ts';
import { EnumField } from '../../components/fields.tsx';
import { AttachmentChips } from '../attachments/AttachmentChips.tsx';

const TONES = { SCHEDULED: 'info', SENT: 'success', FAILED: 'error' } as const;
const THREE_LINES = {
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: 3,
  overflow: 'hidden',
};

export function MessageStatus() {
  return <EnumField source="status" type="ScheduledMessageStatus" tones={TONES} />;
}

/** The start of its text, what sets it apart, and why it failed. */
export function MessageSummary({ message }: { message: Message }) {
  const translate = useTranslate();
  const condition = message.status === 'SCHEDULED' ? 'cancelOnCustomerReply' : 'isCancelledByCustomer';
  const traits = (['isInternal', 'close', condition] as const).filter((trait) => message[trait]);

  return (
    <Box sx={{ overflowWrap: 'anywhere' }}>
      <Box sx={THREE_LINES}>{message.content.text.slice(0, 500)}</Box>
      <Typography variant="caption" color="textSecondary" component="div">
        {traits.map((trait) => translate(`resources.scheduledMessages.traits.${trait}`)).join(' · ')}
      </Typography>
      <Box sx={{ color: 'error.main' }}>{message.error}</Box>
      <AttachmentChips attachments={message.attachments.filter((file) => file !== null)} />
    </Box>
  );
}
