import SendIcon from '@mui/icons-material/SendOutlined';
import { Typography } from '@mui/material';
import { useRef } from 'react';
import { BooleanInput, TextInput, useTranslate } from 'react-admin';
import { ApiError, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { newKey } from '../../api/idempotency.ts';

const SEND = graphql(`
  mutation SendInvoice($input: SendInvoiceInput!) {
    sendInvoice(input: $input) {
      id
    }
  }
`);

interface Values {
  to: string | null;
  message: string | null;
  attachUbl: boolean;
}

interface Props {
  invoiceId: string;
  recipients: string[];
  hasUbl: boolean;
}

const addressesIn = (text: string | null) => text?.split(/[\s,;]+/).filter(Boolean) ?? [];

function checkAddresses(text: string | null) {
  const addresses = addressesIn(text);
  if (addresses.length === 0) return 'invoiceDocuments.noRecipient';
  const address = addresses.find((each) => !/^[^@<>]+@[^@<>]+\.[^@<>]+$/.test(each));
  return address && { message: 'invoiceDocuments.notAnAddress', args: { address } };
}

export function SendInvoiceButton({ invoiceId, recipients, hasUbl }: Props) {
  const translate = useTranslate();
  // The key outlives a request that got no answer, so that trying again cannot send the mail twice.
  const key = useRef<string>(undefined);

  async function send({ to, message, attachUbl }: Values): Promise<void> {
    key.current ??= newKey();
    try {
      await request(SEND, {
        input: { invoiceId, recipients: addressesIn(to), message, attachUbl, idempotencyKey: key.current },
      });
      key.current = undefined;
    } catch (error) {
      if (error instanceof ApiError && error.code) key.current = undefined;
      throw error;
    }
  }

  return (
    <FormButton<Values>
      label="invoiceDocuments.send"
      title="invoiceDocuments.sendTitle"
      submitLabel="invoiceDocuments.send"
      success="invoiceDocuments.queued"
      permission="billing:write"
      variant="outlined"
      startIcon={<SendIcon />}
      defaultValues={{ to: recipients.join(', '), message: '', attachUbl: false }}
      submit={send}
    >
      <Typography variant="body2" sx={{ mb: 1.5 }}>
        {translate('invoiceDocuments.sendHint')}
      </Typography>
      <TextInput
        source="to"
        label="invoiceDocuments.recipients"
        helperText="invoiceDocuments.recipientsHint"
        validate={checkAddresses}
        isRequired
      />
      <TextInput
        source="message"
        label="invoiceDocuments.message"
        helperText="invoiceDocuments.messageHint"
        multiline
        minRows={3}
      />
      {hasUbl && <BooleanInput source="attachUbl" label="invoiceDocuments.attachUbl" helperText={false} />}
    </FormButton>
  );
}
