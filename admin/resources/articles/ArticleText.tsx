import { alpha, Box, Typography, type Theme } from '@mui/material';
import { useMemo } from 'react';
import type { Tone } from '../../components/fields.tsx';
import { RichTextView } from '../../components/RichTextView.tsx';
import { withVideoLinks } from './media.ts';

const toned = (tone: Tone) => ({
  borderColor: `${tone}.main`,
  bgcolor: ({ palette }: Theme) => alpha(palette[tone].main, 0.08),
});

/** On top of `richTextStyles`, both while an article is written and when it is read. */
export const articleStyles = {
  '&&& h2': { fontSize: '1.35em' },
  '&&& h3': { fontSize: '1.1em' },
  '& :not(pre) > code': { px: 0.5, borderRadius: 0.5, bgcolor: 'action.hover' },
  '&&& table': { width: '100%', mb: 1.5 },
  '& th': { bgcolor: 'action.hover', textAlign: 'start' },
  '& :is(img, video)': { display: 'block', maxWidth: '100%', my: 1, borderRadius: 1 },
  '& .callout': { my: 1.5, px: 2, py: 1.25, borderInlineStart: '4px solid', borderRadius: 1 },
  '&&& .callout > :last-child': { mb: 0 },
  '& .callout-info': toned('info'),
  '& .callout-tip': toned('success'),
  '& .callout-warning': toned('warning'),
  '& .callout-danger': toned('error'),
  '& .video-card': { display: 'block', my: 1.5, p: 2, border: 1, borderColor: 'divider', borderRadius: 1 },
  '& .video-card::before': { content: '"▶"', mr: 1 },
} as const;

interface Props {
  locale?: string;
  excerpt?: string | null;
  /** From the server, or from the editor, whose schema allows no more. */
  html: string;
}

export function ArticleText({ locale, excerpt, html }: Props) {
  const shown = useMemo(() => withVideoLinks(html), [html]);
  return (
    <Box lang={locale} dir="auto" sx={{ maxWidth: '90ch', ...articleStyles }}>
      {excerpt && (
        <Typography color="textSecondary" sx={{ mb: 2 }}>
          {excerpt}
        </Typography>
      )}
      <RichTextView html={shown} />
    </Box>
  );
}
