import { Box, DialogContentText, Stack, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { PasswordInput, required, TextInput, useTranslate } from 'react-admin';
import { call, post } from '../../api/client.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { CopyField } from '../../components/CopyField.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { RecoveryCodesDialog } from './RecoveryCodesDialog.tsx';

const ROUTE = '/auth/two-factor';

interface Enrolment {
  enrolment: string;
  secret: string;
  qrCode: string;
}

function ProofInputs({ hint }: { hint: string }) {
  const translate = useTranslate();
  return (
    <>
      <DialogContentText sx={{ mb: 1 }}>{translate(hint)}</DialogContentText>
      <PasswordInput source="password" label="signIn.password" autoComplete="current-password" autoFocus />
      <TextInput
        source="code"
        label="twoFactor.orCode"
        helperText="signIn.codeHint"
        autoComplete="one-time-code"
      />
    </>
  );
}

function EnrolmentInputs({ secret, qrCode }: Enrolment) {
  const translate = useTranslate();
  return (
    <>
      <DialogContentText>{translate('twoFactor.scan')}</DialogContentText>
      <Box
        component="img"
        src={qrCode}
        alt={translate('twoFactor.qrCode')}
        sx={{ display: 'block', width: 220, height: 220, mx: 'auto', my: 1 }}
      />
      <CopyField label="twoFactor.key" hint="twoFactor.keyHint" value={secret} />
      <TextInput
        source="code"
        label="twoFactor.firstCode"
        autoComplete="one-time-code"
        autoFocus
        slotProps={{ htmlInput: { inputMode: 'numeric' } }}
        validate={required()}
      />
    </>
  );
}

export function TwoFactorPanel() {
  const translate = useTranslate();
  const [begun, setBegun] = useState<Enrolment>();
  const [codes, setCodes] = useState<string[]>();
  const status = useQuery({
    queryKey: ['twoFactor'],
    queryFn: () => call<{ isOn: boolean; recoveryCodesLeft: number }>(ROUTE),
    meta: { refreshOn: ['User'] },
  }).data;
  if (!status) return null;

  const showCodesFrom = async (route: string, body: object) =>
    setCodes((await post<{ recoveryCodes: string[] }>(`${ROUTE}/${route}`, body)).recoveryCodes);

  return (
    <Panel title="twoFactor.title">
      <Typography variant="body2" sx={{ mb: 1.5 }}>
        {status.isOn
          ? translate('twoFactor.isOn', { smart_count: status.recoveryCodesLeft })
          : translate('twoFactor.isOff')}
      </Typography>
      {status.isOn ? (
        <Stack direction="row" sx={{ gap: 1 }}>
          <FormButton
            label="twoFactor.renew"
            submitLabel="twoFactor.renew"
            variant="outlined"
            submit={(values) => showCodesFrom('renew-recovery-codes', values)}
          >
            <ProofInputs hint="twoFactor.renewHint" />
          </FormButton>
          <FormButton
            label="twoFactor.turnOff"
            submitLabel="twoFactor.turnOff"
            success="twoFactor.turnedOff"
            color="error"
            submit={(values) => post(`${ROUTE}/turn-off`, values)}
          >
            <ProofInputs hint="twoFactor.turnOffHint" />
          </FormButton>
        </Stack>
      ) : (
        <FormButton
          label="twoFactor.setUp"
          submitLabel="twoFactor.continue"
          variant="outlined"
          submit={(values) => post<Enrolment>(`${ROUTE}/begin`, values).then(setBegun)}
        >
          <PasswordInput
            source="password"
            label="resources.profile.fields.currentPassword"
            autoComplete="current-password"
            autoFocus
            validate={required()}
          />
        </FormButton>
      )}
      {begun && (
        <FormDialog
          title="twoFactor.setUp"
          submitLabel="twoFactor.turnOn"
          submit={(values) => showCodesFrom('turn-on', { ...values, enrolment: begun.enrolment })}
          onClose={() => setBegun(undefined)}
        >
          <EnrolmentInputs {...begun} />
        </FormDialog>
      )}
      {codes && <RecoveryCodesDialog codes={codes} onClose={() => setCodes(undefined)} />}
    </Panel>
  );
}
