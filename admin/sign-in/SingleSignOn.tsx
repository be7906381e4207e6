import { Alert, Button, Divider } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { Link, RadioButtonGroupInput, required, useTranslate } from 'react-admin';
import { call, post } from '../api/client.ts';
import { restartAt, type Status } from '../api/session.ts';
import { useCodeStep } from './code-step.tsx';
import { Doorway } from './Doorway.tsx';

export function SingleSignOnButton({
  label,
  url,
  next,
}: NonNullable<Status['singleSignOn']> & { next: string }) {
  const translate = useTranslate();
  return (
    <>
      <Button href={`${url}?next=${encodeURIComponent(next)}`} variant="outlined" size="large" fullWidth>
        {label ?? translate('signIn.sso.button')}
      </Button>
      <Divider role="presentation" sx={{ my: 2, typography: 'body2', color: 'text.secondary' }}>
        {translate('signIn.sso.or')}
      </Divider>
    </>
  );
}

export function SingleSignOnProblem({ reason }: { reason: string }) {
  const translate = useTranslate();
  return (
    <Alert severity="error" sx={{ mb: 2 }}>
      {translate(`signIn.sso.problems.${reason}`, { _: translate('signIn.sso.problems.failed') })}
    </Alert>
  );
}

/** After the provider: a choice of organisation, a two-factor code, or both. */
export function FinishSingleSignOn({ due, next }: { due: 'organization' | 'code'; next: string }) {
  const translate = useTranslate();
  const organizations = useQuery({
    queryKey: ['auth', 'organizations'],
    queryFn: () => call<{ slug: string; name: string }[]>('/auth/oidc/organizations'),
    retry: false,
  });
  const { submit, codeInput } = useCodeStep(
    (values) => post('/auth/oidc/finish', values).then(() => restartAt(next)),
    due === 'code',
  );

  return (
    <Doorway
      messages="signIn.sso.finish"
      submit={submit}
      footer={<Link to={`/login?next=${encodeURIComponent(next)}`}>{translate('signIn.back')}</Link>}
    >
      {organizations.isError && <SingleSignOnProblem reason="expired" />}
      {due === 'organization' && organizations.data && (
        <RadioButtonGroupInput
          source="organization"
          label="signIn.organization"
          choices={organizations.data.map(({ slug, name }) => ({ id: slug, name: `${name} (${slug})` }))}
          translateChoice={false}
          row={false}
          validate={required()}
        />
      )}
      {codeInput}
    </Doorway>
  );
}
