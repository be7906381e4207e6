import { Alert, useMediaQuery } from '@mui/material';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Layout as AdminLayout, useSidebarState, useTranslate } from 'react-admin';
import { useLiveUpdates } from '../api/live.ts';
import { SecretDialogProvider } from '../components/SecretDialog.tsx';
import { Menu } from './Menu.tsx';
import { TopBar } from './TopBar.tsx';

export function Layout({ children }: { children: ReactNode }) {
  const translate = useTranslate();
  const isConnected = useLiveUpdates();
  // On a tablet held upright, the tables need the room that the menu takes.
  const isNarrow = useMediaQuery((theme) => theme.breakpoints.down('md'), { noSsr: true });
  const [, setSidebarOpen] = useSidebarState();
  const makeRoom = useEffectEvent(() => setSidebarOpen(false));
  useEffect(() => {
    if (isNarrow) makeRoom();
  }, [isNarrow]);

  return (
    <AdminLayout appBar={TopBar} menu={Menu} appBarAlwaysOn>
      {!isConnected && (
        <Alert severity="warning" sx={{ mt: 1 }}>
          {translate('shell.disconnected')}
        </Alert>
      )}
      <SecretDialogProvider>{children}</SecretDialogProvider>
    </AdminLayout>
  );
}
