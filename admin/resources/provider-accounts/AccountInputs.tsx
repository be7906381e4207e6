import type { ComponentType } from 'react';
import { BooleanInput, SelectInput, TextInput, required, useRecordContext } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import type { ProviderAccountRecordFragment as Account } from '../../api/generated/graphql.ts';
import { SecretInput } from '../../components/SecretInput.tsx';
import { Row } from '../../components/inputs.tsx';

const HINTS = 'resources.providerAccounts.hints';

const hinted = (source: string) => ({ source, helperText: `${HINTS}.${source}` });

function ProviderSecret({ source, isRequired }: { source: string; isRequired?: boolean }) {
  const isSaved = useRecordContext<Account>()?.savedSecrets?.includes(source.split('.')[1] ?? '');
  return (
    <SecretInput
      source={source}
      isSaved={isSaved ?? false}
      isRequired={isRequired}
      hint={`${HINTS}.${source}`}
    />
  );
}

function TwikeyInputs() {
  return (
    <>
      <ProviderSecret source="twikey.apiKey" isRequired />
      <Row>
        <ProviderSecret source="twikey.privateKey" />
        <ProviderSecret source="twikey.salt" />
      </Row>
      <ProviderSecret source="twikey.websiteKey" />
      <Row>
        <TextInput source="twikey.templateId" validate={required()} />
        <TextInput source="twikey.b2bTemplateId" />
        <TextInput source="twikey.identificationTemplateId" />
      </Row>
      <BooleanInput source="twikey.takesLinks" defaultValue helperText={false} />
      <BooleanInput source="twikey.submitsBatches" defaultValue />
    </>
  );
}

function SlimPayInputs() {
  return (
    <>
      <Row>
        <TextInput source="slimPay.creditorReference" validate={required()} />
        <TextInput source="slimPay.appName" validate={required()} />
      </Row>
      <ProviderSecret source="slimPay.appSecret" isRequired />
      <ProviderSecret source="slimPay.webhookSecret" />
      <BooleanInput source="slimPay.takesVerify" defaultValue helperText={false} />
      <BooleanInput source="slimPay.takesPay" defaultValue helperText={false} />
      <BooleanInput source="slimPay.signsPayMandates" defaultValue />
    </>
  );
}

function DigiWalletInputs() {
  return (
    <>
      <TextInput source="digiWallet.outletId" validate={required()} />
      <ProviderSecret source="digiWallet.apiKey" isRequired />
      <BooleanInput source="digiWallet.takesEMandates" defaultValue helperText={false} />
      <BooleanInput source="digiWallet.takesCards" />
    </>
  );
}

const SETTINGS: Record<string, [key: string, ComponentType]> = {
  TWIKEY: ['twikey', TwikeyInputs],
  SLIMPAY: ['slimPay', SlimPayInputs],
  DIGIWALLET: ['digiWallet', DigiWalletInputs],
};

export default function AccountInputs() {
  const isNew = !useRecordContext()?.id;
  const { unregister } = useFormContext();
  const provider = useWatch<{ provider?: string }, 'provider'>({ name: 'provider' });
  const [, Settings] = SETTINGS[provider ?? ''] ?? [];

  return (
    <>
      <Row>
        <SelectInput
          source="provider"
          choices={Object.keys(SETTINGS).map((id) => ({ id, name: `enums.PaymentProvider.${id}` }))}
          validate={required()}
          readOnly={!isNew}
          onChange={() => unregister(Object.values(SETTINGS).map(([key]) => key))}
        />
        <TextInput source="name" validate={isNew ? undefined : required()} />
      </Row>
      <BooleanInput {...hinted('isTest')} readOnly={!isNew} defaultValue={false} sx={{ mb: 1.5 }} />
      {Settings && <Settings />}
      <BooleanInput {...hinted('collectsAutomatically')} />
      <BooleanInput {...hinted('isActive')} defaultValue />
    </>
  );
}
