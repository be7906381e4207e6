import { alpha, Avatar, Box, Card, Stack, Typography, type Theme } from '@mui/material';
import type { ReactNode } from 'react';
import type {
  AttachmentRecordFragment as Attachment,
  MailSourceFragment,
} from '../../../api/generated/graphql.ts';
import { Moment } from '../../../components/fields.tsx';
import { RichTextView } from '../../../components/RichTextView.tsx';
import { AttachmentChips } from '../../attachments/AttachmentChips.tsx';
import { OriginalLink, Quotation } from '../../incoming-mails/MailBody.tsx';

export const noteStyles = {
  bgcolor: ({ palette }: Theme) => alpha('#f5b301', palette.mode === 'dark' ? 0.1 : 0.13),
  borderColor: alpha('#f5b301', 0.5),
};

interface Props {
  voice: 'customer' | 'staff' | 'note';
  name: string;
  avatarUrl?: string | null;
  at: string;
  html: string;
  /** The mail that it came in as. */
  mail?: MailSourceFragment | null;
  attachments: Attachment[];
  /** After the time: how it was sent. */
  remarks?: ReactNode;
  menu?: ReactNode;
  above?: ReactNode;
  below?: ReactNode;
}

/** One contribution to the conversation. */
export function Bubble({
  voice,
  name,
  avatarUrl,
  at,
  html,
  mail,
  attachments,
  remarks,
  menu,
  above,
  below,
}: Props) {
  const avatar =
    voice === 'customer'
      ? { bgcolor: 'action.selected', color: 'text.primary' }
      : { bgcolor: 'primary.main' };
  return (
    <Card
      component="article"
      aria-label={name}
      sx={{ p: 1.5, pt: 1, ...(voice === 'note' && noteStyles), ml: voice === 'customer' ? 0 : 3 }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, minHeight: 32 }}>
        <Avatar
          aria-hidden
          src={avatarUrl ?? undefined}
          alt=""
          sx={{ width: 24, height: 24, fontSize: 12, fontWeight: 600, ...avatar }}
        >
          {[...name][0]?.toUpperCase()}
        </Avatar>
        <Stack
          direction="row"
          sx={{
            alignItems: 'center',
            flexWrap: 'wrap',
            columnGap: 1,
            mr: 'auto',
            typography: 'caption',
            color: 'text.secondary',
          }}
        >
          <Typography variant="subtitle2" component="span" color="textPrimary">
            {name}
          </Typography>
          <Moment at={at} />
          {remarks}
          {mail && <OriginalLink url={mail.rawUrl} />}
        </Stack>
        {menu}
      </Stack>
      <Box sx={{ pl: 4 }}>
        {above}
        <RichTextView html={html} />
        {mail?.quotation && <Quotation html={mail.quotation.html} />}
        {below}
        <AttachmentChips attachments={attachments} />
      </Box>
    </Card>
  );
}
