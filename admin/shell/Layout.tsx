import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { Layout as AdminLayout, useTranslate } from 'react-admin';
import { useLiveUpdates } from '../api/live.ts';
import { SecretDialogProvider } from '../components/SecretDialog.tsx';
import { Menu } from './Menu.tsx';
import { TopBar } from './TopBar.tsx';

export function Layout({ children }: { children: ReactNode }) {
  const translate = useTranslate();
  const isConnected = useLiveUpdates();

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
