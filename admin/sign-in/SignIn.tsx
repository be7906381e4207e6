import { Alert } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { Link, PasswordInput, required, TextInput, useTranslate } from 'react-admin';
import { useState } from 'react';
import { useLocation, useSearchParams } from 'react-router-dom';
import { authProvider } from '../api/auth-provider.ts';
import { ApiError } from '../api/client.ts';
import type { Values } from '../api/inputs.ts';
import { fetchStatus } from '../api/session.ts';
import { useCodeStep } from './code-step.tsx';
import { Doorway } from './Doorway.tsx';
import { FinishSingleSignOn, SingleSignOnButton, SingleSignOnProblem } from './SingleSignOn.tsx';

export function SignIn() {
  const from = useLocation().state as { nextPathname?: string; nextSearch?: string } | null;
  const [search] = useSearchParams();
  const next = search.get('next') ?? (from?.nextPathname ?? '/') + (from?.nextSearch ?? '');
  // Single sign-on comes back with what is still due, or with why it failed.
  const outcome = search.get('sso');

  return outcome === 'organization' || outcome === 'code' ? (
    <FinishSingleSignOn due={outcome} next={next} />
  ) : (
    <SignInForm problem={outcome} next={next} />
  );
}

function SignInForm({ problem, next }: { problem: string | null; next: string }) {
  const translate = useTranslate();
  const status = useQuery({ queryKey: ['auth', 'status'], queryFn: fetchStatus }).data;
  // Only someone whose address and password fit several organisations is asked for one.
  const [needsOrganization, setNeedsOrganization] = useState(false);

  async function signIn(values: Values) {
    try {
      await authProvider.login({ ...values, next });
    } catch (error) {
      if (error instanceof ApiError && error.body.errors?.organization) setNeedsOrganization(true);
      throw error;
    }
  }

  const { submit, codeInput } = useCodeStep(signIn);

  return (
    <Doorway
      messages="signIn.signIn"
      submit={submit}
      footer={<Link to="/forgot-password">{translate('signIn.forgot')}</Link>}
    >
      {status?.needsSetUp && (
        <Alert severity="info" sx={{ mb: 2 }}>
          {translate('signIn.needsSetUp')}
        </Alert>
      )}
      {problem && <SingleSignOnProblem reason={problem} />}
      {status?.singleSignOn && <SingleSignOnButton {...status.singleSignOn} next={next} />}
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
      {codeInput}
    </Doorway>
  );
}
