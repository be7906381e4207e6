import { Alert } from '@mui/material';
import {
  BooleanInput,
  NumberInput,
  RecordContextProvider,
  required,
  TextInput,
  useRecordContext,
  useTranslate,
} from 'react-admin';
import type { AutomationRuleRecordFragment as Rule } from '../../api/generated/graphql.ts';
import { Moment } from '../../components/fields.tsx';
import { EnumInput, Row } from '../../components/inputs.tsx';
import { RuleRows } from './RuleRows.tsx';

export default function RuleInputs() {
  const translate = useTranslate();
  const rule = useRecordContext<Rule>();

  return (
    <>
      {rule?.lastErrorAt && (
        <Alert severity="error" sx={{ mb: 2, width: '100%' }}>
          {translate('automation.failed')} {rule.lastError} (<Moment at={rule.lastErrorAt} />)
        </Alert>
      )}
      <TextInput source="name" autoFocus validate={required()} />
      <Row>
        <EnumInput
          source="event"
          type="AutomationEvent"
          defaultValue="TICKET_CREATED"
          validate={required()}
        />
        <NumberInput source="position" min={0} helperText="automation.positionHint" />
        <BooleanInput source="isEnabled" defaultValue={true} sx={{ pt: 1 }} />
      </Row>
      {/* Rows move, so their inputs must not fall back on the record's row of the same number. */}
      <RecordContextProvider value={undefined}>
        <RuleRows list="conditions" />
        <RuleRows list="actions" />
      </RecordContextProvider>
    </>
  );
}
