import { NumberInput, required, TextInput, useFieldValue } from 'react-admin';
import { useWatch } from 'react-hook-form';
import type { MailIntake, MailTransport } from '../../api/generated/graphql.ts';
import { SecretInput } from '../../components/SecretInput.tsx';
import { EnumInput, Row } from '../../components/inputs.tsx';

const HINTS = 'resources.mailboxes.hints';

function MailboxSecret({ source, hint }: { source: string; hint?: string }) {
  const isSaved = Boolean(
    useFieldValue({ source: `has${source.charAt(0).toUpperCase()}${source.slice(1)}` }),
  );
  return <SecretInput source={source} isSaved={isSaved} hint={hint} />;
}

function ServerInputs({ protocol }: { protocol: 'imap' | 'smtp' }) {
  const isImap = protocol === 'imap';
  return (
    <>
      <Row>
        <TextInput
          source={`${protocol}Host`}
          placeholder={`${protocol}.example.com`}
          validate={required()}
          sx={{ '&&': { flex: 2 } }}
        />
        <EnumInput
          source={`${protocol}Security`}
          type="MailSecurity"
          defaultValue={isImap ? 'TLS' : 'STARTTLS'}
          validate={required()}
        />
        <NumberInput source={`${protocol}Port`} helperText={`${HINTS}.port`} />
      </Row>
      <Row>
        <TextInput
          source={`${protocol}Username`}
          autoComplete="off"
          validate={isImap ? required() : undefined}
          helperText={isImap ? undefined : `${HINTS}.smtpUsername`}
        />
        <MailboxSecret source={`${protocol}Password`} />
      </Row>
    </>
  );
}

export function IntakeInputs() {
  const intake = useWatch<{ intake?: MailIntake }, 'intake'>({ name: 'intake' }) ?? 'IMAP';
  return (
    <>
      <EnumInput
        source="intake"
        type="MailIntake"
        defaultValue="IMAP"
        validate={required()}
        helperText={`${HINTS}.intake.${intake}`}
      />
      {intake === 'IMAP' && (
        <>
          <ServerInputs protocol="imap" />
          <TextInput source="imapFolder" defaultValue="INBOX" validate={required()} />
        </>
      )}
      {intake === 'MAILGUN' && <MailboxSecret source="mailgunSigningKey" />}
    </>
  );
}

export function TransportInputs() {
  const [intake, transport = 'SMTP'] = useWatch<
    { intake?: MailIntake; transport?: MailTransport },
    ['intake', 'transport']
  >({
    name: ['intake', 'transport'],
  });
  return (
    <>
      <EnumInput
        source="transport"
        type="MailTransport"
        defaultValue="SMTP"
        validate={required()}
        helperText={`${HINTS}.transport.${transport}`}
      />
      {transport === 'SMTP' && <ServerInputs protocol="smtp" />}
      {transport === 'MAILGUN' && (
        <>
          <Row>
            <TextInput source="mailgunDomain" placeholder="mg.example.com" validate={required()} />
            <EnumInput source="mailgunRegion" type="MailgunRegion" defaultValue="US" validate={required()} />
          </Row>
          <MailboxSecret source="mailgunApiKey" />
          {intake !== 'MAILGUN' && (
            <MailboxSecret source="mailgunSigningKey" hint={`${HINTS}.deliveryEvents`} />
          )}
        </>
      )}
    </>
  );
}
