import { Alert } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { Link, PasswordInput, required, TextInput, useTranslate } from 'react-admin';
import { useState } from 'react';
import { useLocation } from 'react-router-dom';
import { authProvider } from '../api/auth-provider.ts';
import { ApiError } from '../api/client.ts';
import type { Values } from '../api/inputs.ts';
import { fetchStatus } from '../api/session.ts';
import { Doorway } from './Doorway.tsx';

export function SignIn() {
  const translate = useTranslate();
  const status = useQuery({ queryKey: ['auth', 'status'], queryFn: fetchStatus }).data;
  const from = useLocation().state as { nextPathname?: string; nextSearch?: string } | null;
  // Only someone whose address and password fit several organisations is asked for one.
  const [needsOrganization, setNeedsOrganization] = useState(false);

  async function signIn(values: Values) {
    try {
      await authProvider.login({ ...values, next: (from?.nextPathname ?? '/') + (from?.nextSearch ?? '') });
    } catch (error) {
      if (error instanceof ApiError && error.body.errors?.organization) setNeedsOrganization(true);
      throw error;
    }
  }

  return (
    <Doorway
      messages="signIn.signIn"
      submit={signIn}
      footer={<Link to="/forgot-password">{translate('signIn.forgot')}</Link>}
    >
      {status?.needsSetUp && (
        <Alert severity="info" sx={{ mb: 2 }}>
          {translate('signIn.needsSetUp')}
        </Alert>
      )}
      <TextInput
        source="email"
        label="signIn.email"
        type="email"
        autoComplete="username"
        autoFocus
        validate={required()}
      />
      <PasswordInput
        source="password"
        label="signIn.password"
        autoComplete="current-password"
        validate={required()}
      />
      {needsOrganization && <TextInput source="organization" label="signIn.organization" autoFocus />}
    </Doorway>
  );
}
