import { Box } from '@mui/material';
import { useTranslate } from 'react-admin';

/** What the program that posted a message stored with it, folded away. */
export function Metadata({ value }: { value: unknown }) {
  const translate = useTranslate();
  if (!value || Object.keys(value).length === 0) return null;
  return (
    <Box component="details" sx={{ mt: 0.5, typography: 'caption', color: 'text.secondary' }}>
      <Box component="summary" sx={{ cursor: 'pointer' }}>
        {translate('tickets.timeline.metadata')}
      </Box>
      <Box component="pre" sx={{ m: 0, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {JSON.stringify(value, null, 2)}
      </Box>
    </Box>
  );
}
