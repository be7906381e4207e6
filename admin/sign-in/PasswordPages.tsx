import { Alert } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, PasswordInput, required, TextInput, useTranslate } from 'react-admin';
import { post } from '../api/client.ts';
import { fetchStatus } from '../api/session.ts';
import { useCodeStep } from './code-step.tsx';
import { Doorway, useEnterWithToken } from './Doorway.tsx';

export function NewPasswordInput({ source = 'password', label = 'signIn.newPassword' }) {
  return (
    <PasswordInput
      source={source}
      label={label}
      helperText="signIn.passwordHint"
      autoComplete="new-password"
      validate={required()}
    />
  );
}

export function AcceptInvitation() {
  return (
    <Doorway messages="signIn.invitation" submit={useEnterWithToken('accept-invitation')}>
      <TextInput source="name" label="signIn.name" autoComplete="name" autoFocus validate={required()} />
      <NewPasswordInput label="signIn.password" />
    </Doorway>
  );
}

export function ResetPassword() {
  const { submit, codeInput } = useCodeStep(useEnterWithToken('reset-password'));
  return (
    <Doorway messages="signIn.reset" submit={submit}>
      <NewPasswordInput />
      {codeInput}
    </Doorway>
  );
}

export function ForgotPassword() {
  const translate = useTranslate();
  const [isSent, setSent] = useState(false);
  const sendsMail = useQuery({ queryKey: ['auth', 'status'], queryFn: fetchStatus }).data?.sendsMail ?? true;

  return (
    <Doorway
      messages="signIn.request"
      submit={(values) => post('/auth/request-password-reset', values).then(() => setSent(true))}
      footer={<Link to="/login">{translate('signIn.back')}</Link>}
    >
      {(isSent || !sendsMail) && (
        <Alert severity={sendsMail ? 'success' : 'warning'} sx={{ mb: 2 }}>
          {translate(sendsMail ? 'signIn.request.sent' : 'signIn.request.noMail')}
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
    </Doorway>
  );
}
