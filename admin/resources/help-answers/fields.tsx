import { Box, Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { HelpAnswerRecordFragment as Answer } from '../../api/generated/graphql.ts';
import { EnumField, RecordLink } from '../../components/fields.tsx';
import { formatDecimal } from '../../components/format.ts';

export function KindField() {
  return (
    <EnumField
      source="kind"
      type="HelpAnswerKind"
      tones={{ WRITTEN: 'success', QUOTED: 'info', UNSURE: 'warning' }}
    />
  );
}

export function ConfidenceField() {
  const confidence = useRecordContext<{ confidence: number | null }>()?.confidence;
  return typeof confidence === 'number' ? formatDecimal(confidence.toFixed(2)) : null;
}

export function Citations({ citations }: Pick<Answer, 'citations'>) {
  const translate = useTranslate();
  return (
    <Stack sx={{ gap: 2 }}>
      {citations.map(({ number, version, title, heading, passage, article }) => (
        <div key={number}>
          [{number}] {article ? <RecordLink resource="articles" record={article} /> : title}
          <Typography variant="caption" color="textSecondary" sx={{ ml: 1 }}>
            {[heading, translate('resources.helpAnswers.version', { version })].filter(Boolean).join(' · ')}
          </Typography>
          <Box
            component="blockquote"
            dir="auto"
            sx={{ m: 0, mt: 0.5, pl: 1.5, borderLeft: 3, borderColor: 'divider', whiteSpace: 'pre-line' }}
          >
            {passage}
          </Box>
        </div>
      ))}
    </Stack>
  );
}
