import { Typography } from '@mui/material';
import {
  DateInput,
  FormDataConsumer,
  NumberInput,
  required,
  ResourceContextProvider,
  TextInput,
  useTranslate,
} from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateInvoicingTicketInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { PickInput, Row } from '../../components/inputs.tsx';

const CREATE = graphql(`
  mutation CreateInvoicingTicket($input: CreateInvoicingTicketInput!) {
    createInvoicingTicket(input: $input) {
      id
    }
  }
`);

export function InvoicingTicketButton({ customerId }: { customerId?: string }) {
  const translate = useTranslate();
  return (
    <ResourceContextProvider value="timeSegments">
      <FormButton
        label="resources.timeSegments.invoicing"
        success="resources.timeSegments.invoicingDone"
        permission="support:write"
        defaultValues={{ customerId }}
        submit={(values) =>
          request(CREATE, {
            input: toInput<CreateInvoicingTicketInput>('CreateInvoicingTicketInput', values),
          })
        }
      >
        <Typography variant="body2" color="textSecondary" sx={{ mb: 1.5 }}>
          {translate('resources.timeSegments.invoicingHint')}
        </Typography>
        <PickInput source="customerId" reference="customers" validate={required()} />
        <Row>
          <NumberInput source="minutes" validate={required()} />
          <DateInput source="workedOn" helperText="resources.timeSegments.today" />
        </Row>
        <TextInput source="reference" />
        <TextInput source="description" multiline />
        <FormDataConsumer<{ customerId?: string }>>
          {({ formData: { customerId: chosen } }) =>
            chosen && (
              <Row>
                <PickInput source="contactId" reference="contacts" filter={{ customerId: chosen }} />
                <PickInput
                  source="contractId"
                  reference="supportContracts"
                  filter={{ usableByCustomerId: chosen }}
                  helperText="resources.timeSegments.defaultContract"
                />
              </Row>
            )
          }
        </FormDataConsumer>
      </FormButton>
    </ResourceContextProvider>
  );
}
