import { Box, Typography } from '@mui/material';
import { Title, useTranslate } from 'react-admin';
import { useSession } from '../api/session.ts';
import { Slot } from './Slot.tsx';

export function Home() {
  const translate = useTranslate();
  const { me } = useSession();

  return (
    <>
      <Title title="ra.page.dashboard" />
      <Typography variant="h5" component="h2" sx={{ my: 2 }}>
        {translate('shell.welcome', { name: me.name })}
      </Typography>
      <Box
        sx={{
          display: 'grid',
          gap: 2,
          alignItems: 'start',
          gridTemplateColumns: 'repeat(auto-fill, minmax(min(440px, 100%), 1fr))',
        }}
      >
        <Slot name="home" />
      </Box>
    </>
  );
}
