import { BooleanInput, NumberInput, TextInput, required, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { useSession } from '../../api/session.ts';
import { DecimalInput, EnumInput, Row } from '../../components/inputs.tsx';

export default function StepInputs() {
  const translate = useTranslate();
  const { currency } = useSession().organization;
  const action = useWatch<{ action?: string }>({ name: 'action' });
  return (
    <>
      <Row>
        <NumberInput
          source="daysAfterDue"
          autoFocus
          validate={required()}
          helperText="resources.dunningSteps.daysHint"
        />
        <EnumInput source="action" type="DunningAction" defaultValue="REMIND" validate={required()} />
      </Row>
      {action === 'ADD_FEE' && (
        <DecimalInput
          source="feeAmount"
          validate={required()}
          helperText={translate('resources.dunningSteps.feeHint', { currency })}
        />
      )}
      {action !== 'RETRY_DEBIT' && (
        <TextInput source="text" multiline minRows={3} helperText="resources.dunningSteps.textHint" />
      )}
      <BooleanInput source="isActive" defaultValue helperText={false} />
    </>
  );
}
