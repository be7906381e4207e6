import { Box } from '@mui/material';

export const richTextStyles = {
  typography: 'body2',
  lineHeight: 1.6,
  overflowWrap: 'anywhere',
  overflowX: 'auto',
  '& :is(p, ul, ol, pre, blockquote, table)': { mt: 0, mb: 1 },
  '& li > p': { mb: 0 },
  '& > :last-child': { mb: 0 },
  '& :is(h1, h2, h3, h4, h5, h6)': { fontSize: '1.15em', mt: 2, mb: 1, '&:first-of-type': { mt: 0.5 } },
  '& a': { color: 'primary.main' },
  '& img': { maxWidth: '100%' },
  '& blockquote': { mx: 0, pl: 1.5, borderLeft: 3, borderColor: 'divider', color: 'text.secondary' },
  '& pre': { p: 1.5, borderRadius: 1, bgcolor: 'action.hover', whiteSpace: 'pre-wrap' },
  '& table': { borderCollapse: 'collapse' },
  '& :is(td, th)': {
    border: 1,
    borderColor: 'divider',
    px: 1,
    py: 0.5,
    overflowWrap: 'break-word',
    '& > p': { mb: 0 },
  },
} as const;

/** Takes only `RichText.html`, which the server has sanitised. */
export function RichTextView({ html }: { html: string }) {
  return <Box sx={richTextStyles} dangerouslySetInnerHTML={{ __html: html }} />;
}
