import { NumberInput, required, TextArrayInput, Title } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { SettingsForm } from '../../components/SettingsForm.tsx';
import { ClosureInputs } from './ClosureInputs.tsx';
import { PointInputs } from './PointInputs.tsx';

const SETTINGS = graphql(`
  query SupportSettings {
    supportSettings {
      id
      closureDelayHours
      isAutoClosureOn
      autoClosureWaitDays
      autoClosureWarningCount
      autoClosureIntervalDays
      isRatingOn
      teamReportFrequency
      teamReportHour
      teamReportAddresses
      minutesPerPoint
      rounding
      roundingMinutes
      contractAlertAddresses
      expectedResolutionMinutes
      salesAddresses
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateSupportSettings($input: UpdateSupportSettingsInput!) {
    updateSupportSettings(input: $input) {
      id
    }
  }
`);

export default function SupportSettingsPage() {
  const settings = useLiveQuery(SETTINGS, {}, { refreshOn: ['SupportSettings'] }).data?.supportSettings;
  return (
    <>
      <Title title="pages.supportSettings.name" />
      <SettingsForm
        name="supportSettings"
        record={settings}
        save={(values) =>
          request(UPDATE, { input: toChanges('UpdateSupportSettingsInput', values, settings ?? {}) })
        }
      >
        <NumberInput source="expectedResolutionMinutes" validate={required()} />
        <TextArrayInput
          source="salesAddresses"
          autoSelect
          helperText="resources.supportSettings.salesAddressesHint"
        />
        <PointInputs />
        <ClosureInputs />
      </SettingsForm>
    </>
  );
}
