import { Typography } from '@mui/material';
import { BooleanInput, NumberInput, required, TextInput, Title, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { SettingsForm } from '../../components/SettingsForm.tsx';
import { AddressInputs, DecimalInput, Row } from '../../components/inputs.tsx';
import { SupportPrices } from '../unbilled-work/SupportPrices.tsx';

const SETTINGS = graphql(`
  query BillingSettings {
    billingSettings {
      id
      legalName
      vatNumber
      iban
      bic
      registrationNumber
      email
      phone
      invoiceFooter
      appliesCreditAutomatically
      sepaCreditorId
      defaultVatRate
      defaultDelayInDays
      preNotificationDays
      address {
        street
        postalCode
        city
        countryCode
      }
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateBillingSettings($input: UpdateBillingSettingsInput!) {
    updateBillingSettings(input: $input) {
      id
    }
  }
`);

export default function BillingSettingsPage() {
  const translate = useTranslate();
  const settings = useLiveQuery(SETTINGS, {}, { refreshOn: ['BillingSettings'] }).data?.billingSettings;
  return (
    <>
      <Title title="pages.billingSettings.name" />
      <SettingsForm
        name="billingSettings"
        record={settings}
        save={(values) =>
          request(UPDATE, { input: toChanges('UpdateBillingSettingsInput', values, settings ?? {}) })
        }
      >
        <Typography variant="body2" color="textSecondary" sx={{ mb: 2 }}>
          {translate('resources.billingSettings.introduction')}
        </Typography>
        <Row>
          <TextInput source="legalName" />
          <TextInput source="vatNumber" />
          <TextInput source="registrationNumber" />
        </Row>
        <AddressInputs />
        <Row>
          <TextInput source="email" type="email" />
          <TextInput source="phone" type="tel" />
        </Row>
        <Row>
          <TextInput source="iban" helperText="resources.billingSettings.ibanHint" />
          <TextInput source="bic" />
          <TextInput source="sepaCreditorId" />
        </Row>
        <TextInput
          source="invoiceFooter"
          multiline
          minRows={2}
          helperText="resources.billingSettings.footerHint"
        />
        <Row>
          <DecimalInput source="defaultVatRate" validate={required()} />
          <NumberInput source="preNotificationDays" step={1} validate={required()} />
          <NumberInput source="defaultDelayInDays" step={1} validate={required()} />
        </Row>
        <BooleanInput source="appliesCreditAutomatically" helperText="resources.billingSettings.creditHint" />
      </SettingsForm>
      <SupportPrices />
    </>
  );
}
