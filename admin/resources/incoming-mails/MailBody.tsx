import { Box, Button, Link } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { RichTextView } from '../../components/RichTextView.tsx';

graphql(`
  fragment MailSource on IncomingMail {
    rawUrl
    quotation {
      html
    }
  }
`);

export function Quotation({ html }: { html: string }) {
  const translate = useTranslate();
  const [isOpen, setOpen] = useState(false);
  return (
    <Box sx={{ mt: 0.5 }}>
      <Button size="small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} sx={{ ml: -0.5 }}>
        {translate(`resources.incomingMails.${isOpen ? 'hideQuotation' : 'showQuotation'}`)}
      </Button>
      {isOpen && <RichTextView html={html} />}
    </Box>
  );
}

export function OriginalLink({ url }: { url: string }) {
  const translate = useTranslate();
  return (
    <Link href={url} color="inherit">
      {translate('resources.incomingMails.original')}
    </Link>
  );
}

/** What the sender wrote, with what they quoted folded under it. */
export function MailBody({
  body,
  quotation,
}: {
  body: { html: string };
  quotation?: { html: string } | null;
}) {
  return (
    <>
      <RichTextView html={body.html} />
      {quotation && <Quotation html={quotation.html} />}
    </>
  );
}
