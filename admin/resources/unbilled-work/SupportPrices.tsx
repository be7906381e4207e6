import { Box, Typography } from '@mui/material';
import { Fragment } from 'react';
import { DateInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Details, Panel } from '../../components/ShowPage.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { PickInput } from '../../components/inputs.tsx';

const PRICES = graphql(`
  query SupportPrices {
    billingSettings {
      id
      billsSupportFrom
      hourItem {
        id
        name
      }
      pointItem {
        id
        name
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateSupportPrices($input: UpdateBillingSettingsInput!) {
    updateBillingSettings(input: $input) {
      id
    }
  }
`);

const word = (key: string) => `pages.unbilledWork.prices.${key}`;

/** The billing settings that say what support work costs. */
export function SupportPrices() {
  const translate = useTranslate();
  const settings = useLiveQuery(PRICES, {}, { refreshOn: ['BillingSettings', 'Item'] }).data?.billingSettings;
  if (!settings) return null;

  const { hourItem, pointItem, billsSupportFrom } = settings;
  const values = { hourItemId: hourItem?.id, pointItemId: pointItem?.id, billsSupportFrom };
  const link = (item: typeof hourItem) =>
    item ? <RecordLink resource="items" record={item} /> : translate(word('notChosen'));
  const shown = {
    hourItemId: link(hourItem),
    pointItemId: link(pointItem),
    billsSupportFrom: billsSupportFrom ? formatDate(billsSupportFrom) : translate(word('always')),
  };

  const change = (
    <FormButton
      label={word('change')}
      title={word('name')}
      permission="billing:write"
      success="ra.notification.updated"
      defaultValues={values}
      submit={(changed) =>
        request(UPDATE, { input: toChanges('UpdateBillingSettingsInput', changed, values) })
      }
    >
      <PickInput source="hourItemId" reference="items" label={word('hourItemId')} />
      <PickInput source="pointItemId" reference="items" label={word('pointItemId')} />
      <DateInput source="billsSupportFrom" label={word('billsSupportFrom')} helperText={word('fromHint')} />
    </FormButton>
  );

  return (
    <Box sx={{ maxWidth: 820, my: 2 }}>
      <Panel title={word('name')} actions={change}>
        <Typography variant="body2" color="textSecondary" sx={{ mb: 1.5 }}>
          {translate(word('introduction'))}
        </Typography>
        <Details>
          {Object.entries(shown).map(([name, value]) => (
            <Fragment key={name}>
              <Box component="dt" sx={{ color: 'text.secondary' }}>
                {translate(word(name))}
              </Box>
              <Box component="dd" sx={{ m: 0 }}>
                {value}
              </Box>
            </Fragment>
          ))}
        </Details>
      </Panel>
    </Box>
  );
}
