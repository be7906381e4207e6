import { Typography } from '@mui/material';
import { useFieldValue } from 'react-admin';

/** The start of a long text, on one line. */
export function Excerpt({ source }: { source: string }) {
  return (
    <Typography variant="body2" color="textSecondary" noWrap sx={{ maxWidth: '40vw' }}>
      {(useFieldValue({ source }) as string | undefined)?.slice(0, 300)}
    </Typography>
  );
}
