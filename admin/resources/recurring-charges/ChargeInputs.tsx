import { DateInput, NumberInput, required, SelectInput } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { DecimalInput, EnumInput, Row } from '../../components/inputs.tsx';
import { BillableInputs } from './BillableInputs.tsx';
import { localToday } from './days.ts';

export default function ChargeInputs() {
  const isWeekly = useWatch<{ frequency?: string }, 'frequency'>({ name: 'frequency' }) === 'WEEKLY';

  return (
    <>
      <BillableInputs>
        <DecimalInput source="discountPercent" />
      </BillableInputs>
      <Row>
        <SelectInput source="frequency" choices={FREQUENCIES} defaultValue="MONTHLY" validate={required()} />
        <EnumInput source="timing" type="BillingTiming" defaultValue="IN_ADVANCE" validate={required()} />
      </Row>
      <Row>
        <DateInput source="startsOn" defaultValue={localToday()} validate={required()} />
        <NumberInput
          source="billingDay"
          min={1}
          max={isWeekly ? 7 : 31}
          step={1}
          helperText={`resources.recurringCharges.${isWeekly ? 'dayOfWeekHint' : 'dayOfMonthHint'}`}
        />
        <DateInput source="endsOn" />
      </Row>
    </>
  );
}

/** Shortest first, where the API lists them by name. */
const FREQUENCIES = ['WEEKLY', 'MONTHLY', 'QUARTERLY', 'HALF_YEARLY', 'YEARLY'].map((id) => ({
  id,
  name: `enums.BillingFrequency.${id}`,
}));
