import { Box, Card, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Form, SaveButton, useTranslate } from 'react-admin';
import { useSearchParams } from 'react-router-dom';
import { post } from '../api/client.ts';
import type { Values } from '../api/inputs.ts';
import { restartAt } from '../api/session.ts';
import { useSubmit } from '../components/use-action.ts';
import logo from '../shell/logo.svg';

interface Props {
  /** Holds a `title` and a `submit` message. */
  messages: string;
  submit: (values: Values) => Promise<unknown>;
  defaultValues?: Values;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of every page that comes before signing in. */
export function Doorway({ messages, submit, defaultValues, footer, children }: Props) {
  const translate = useTranslate();
  return (
    <Box
      component="main"
      sx={{
        minHeight: '100vh',
        display: 'grid',
        placeItems: 'center',
        p: 2,
        boxSizing: 'border-box',
        bgcolor: 'background.default',
        position: 'absolute',
        inset: '0 0 auto',
      }}
    >
      <Card sx={{ width: '100%', maxWidth: 440, p: 4, boxSizing: 'border-box' }}>
        <Stack sx={{ alignItems: 'center', gap: 1.5, mb: 3 }}>
          <img src={logo} alt="" width={44} height={44} />
          <Typography variant="h5" component="h1">
            {translate(`${messages}.title`)}
          </Typography>
        </Stack>
        <Form onSubmit={useSubmit(submit)} defaultValues={defaultValues} noValidate>
          {children}
          <SaveButton label={`${messages}.submit`} icon={<></>} alwaysEnable fullWidth size="large" />
        </Form>
        {footer && <Box sx={{ mt: 2, textAlign: 'center', typography: 'body2' }}>{footer}</Box>}
      </Card>
    </Box>
  );
}

/** Posts a form with the token in the page's address, and enters the back office. */
export function useEnterWithToken(route: string): (values: Values) => Promise<never> {
  const token = useSearchParams()[0].get('token') ?? '';
  return (values) => post(`/auth/${route}`, { ...values, token }).then(() => restartAt('/'));
}
