import { Box, Card, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';

interface Props {
  /** The messages under which each headline's name is a key. */
  messages: string;
  /** The value of each, and a remark on it. */
  headlines: Record<string, string[]>;
}

export function HeadlineCards({ messages, headlines }: Props) {
  const translate = useTranslate();
  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2,
        gridTemplateColumns: { xs: 'repeat(2, 1fr)', sm: 'repeat(3, 1fr)', lg: 'repeat(6, 1fr)' },
      }}
    >
      {Object.entries(headlines).map(([name, [value, remark]]) => (
        <Card key={name} role="group" aria-label={translate(`${messages}.${name}`)} sx={{ p: 1.5 }}>
          <Typography variant="body2" color="textSecondary">
            {translate(`${messages}.${name}`)}
          </Typography>
          <Typography variant="h5" component="p">
            {value}
          </Typography>
          <Typography variant="caption" component="p" color="textSecondary">
            {remark}
          </Typography>
        </Card>
      ))}
    </Box>
  );
}
