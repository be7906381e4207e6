import { Switch, Typography } from '@mui/material';
import { useDataProvider, useRecordContext, useTranslate } from 'react-admin';
import type { AutomationRuleRecordFragment as Rule } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { EnumField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { kindOf } from './kinds.ts';

function OnOff() {
  const translate = useTranslate();
  const provider = useDataProvider();
  const rule = useRecordContext<Rule>() as Rule;
  const toggle = useAction((isEnabled: boolean) =>
    provider.update('automationRules', { id: rule.id, data: { isEnabled }, previousData: rule }),
  );
  return (
    <Switch
      size="small"
      checked={rule.isEnabled}
      disabled={!useCan('support:manage')}
      onClick={(event) => event.stopPropagation()}
      onChange={(_, isOn) => toggle.mutate(isOn)}
      slotProps={{
        input: { role: 'switch', 'aria-label': translate('automation.switch', { name: rule.name }) },
      }}
    />
  );
}

export default function RuleList() {
  const translate = useTranslate();
  const summary = ({ actions }: Rule) =>
    actions.map((action) => translate(`automation.actions.kinds.${kindOf('actions', action)}`)).join(' · ');

  return (
    <ListPage filters={[<EnumInput source="event" type="AutomationEvent" />]}>
      <Column source="position" />
      <Column source="name" />
      <Column source="event">
        <EnumField source="event" type="AutomationEvent" />
      </Column>
      <Column<Rule>
        source="actions"
        render={(rule) => (
          <>
            {summary(rule)}
            {rule.lastError && (
              <Typography variant="body2" color="error">
                {rule.lastError}
              </Typography>
            )}
          </>
        )}
      />
      <Column source="isEnabled">
        <OnOff />
      </Column>
    </ListPage>
  );
}
