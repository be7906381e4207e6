import { Box, Button, Stack, Typography } from '@mui/material';
import { useMemo, useState } from 'react';
import { useTranslate } from 'react-admin';
import { PictureFrame } from './PictureFrame.tsx';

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

function isRemote(source: string): boolean {
  const url = new URL(source, location.href);
  return url.protocol.startsWith('http') && url.origin !== location.origin;
}

/** Puts their descriptions in the place of pictures from other hosts. A template's content loads nothing. */
function withoutRemotePictures(html: string): { html: string; blocked: number } {
  if (!html.includes('<img')) return { html, blocked: 0 };
  const template = document.createElement('template');
  template.innerHTML = html;
  const remote = [...template.content.querySelectorAll('img')].filter((picture) =>
    isRemote(picture.getAttribute('src') ?? ''),
  );
  for (const picture of remote) picture.replaceWith(picture.alt && `[${picture.alt}] `);
  return { html: template.innerHTML, blocked: remote.length };
}

const Text = ({ html }: { html: string }) => (
  <Box sx={richTextStyles} dangerouslySetInnerHTML={{ __html: html }} />
);

/** Takes only `RichText.html`, which the server has sanitised. Remote pictures wait until they are asked for. */
export function RichTextView({ html }: { html: string }) {
  const translate = useTranslate();
  const safe = useMemo(() => withoutRemotePictures(html), [html]);
  // Consent is for this text, and not for the next one that the component is given.
  const [allowedHtml, allow] = useState<string>();

  if (safe.blocked === 0) return <Text html={html} />;
  if (allowedHtml === html) {
    return (
      <PictureFrame title={translate('pictures.frame')}>
        <Text html={html} />
      </PictureFrame>
    );
  }
  return (
    <div>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 1, mb: 0.5 }}>
        <Typography variant="caption" color="textSecondary">
          {translate('pictures.blocked', { smart_count: safe.blocked })}
        </Typography>
        <Button size="small" onClick={() => allow(html)}>
          {translate('pictures.show')}
        </Button>
      </Stack>
      <Text html={safe.html} />
    </div>
  );
}
