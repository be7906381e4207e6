import { Typography } from '@mui/material';
import { BooleanInput, required, TextInput, useGetList, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { PickInput, Row } from '../../components/inputs.tsx';
import { RichTextInput } from '../../components/RichTextInput.tsx';
import { IntakeInputs, TransportInputs } from './ConnectionInputs.tsx';

const hinted = (source: string) => ({ source, helperText: `resources.mailboxes.hints.${source}` });

function Heading({ name }: { name: string }) {
  return (
    <Typography variant="subtitle2" component="h2" sx={{ mt: 2.5, mb: 0.5 }}>
      {useTranslate()(`resources.mailboxes.${name}`)}
    </Typography>
  );
}

export default function MailboxInputs() {
  const acknowledges = useWatch<{ acknowledges?: boolean }>({ name: 'acknowledges' });
  const { total } = useGetList('mailboxes', { pagination: { page: 1, perPage: 1 } });
  return (
    <>
      <Row>
        <TextInput
          source="address"
          type="email"
          placeholder="help@example.com"
          autoFocus
          validate={required()}
        />
        <TextInput {...hinted('name')} validate={required()} />
      </Row>
      {total !== undefined && <BooleanInput {...hinted('isDefault')} defaultValue={total === 0} />}

      <Heading name="receiving" />
      <IntakeInputs />

      <Heading name="sending" />
      <TransportInputs />
      <RichTextInput source="signature" minHeight={80} />
      <BooleanInput {...hinted('usesReplyAddresses')} />

      <Heading name="tickets" />
      <PickInput source="teamId" reference="teams" />
      <BooleanInput {...hinted('opensTicketsForAnyone')} />
      <BooleanInput source="acknowledges" helperText={false} sx={{ mt: 1 }} />
      {acknowledges && <PickInput {...hinted('acknowledgementTemplateId')} reference="replyTemplates" />}
    </>
  );
}
