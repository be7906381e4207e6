import { Typography } from '@mui/material';
import {
  BooleanInput,
  NumberInput,
  required,
  TextInput,
  useTranslate,
  type NumberInputProps,
} from 'react-admin';
import { useWatch } from 'react-hook-form';
import { formatMinutes } from '../../components/format.ts';
import { PickInput, Row } from '../../components/inputs.tsx';

const WORDS = 'resources.serviceLevels';

function Heading({ title, hint }: Record<'title' | 'hint', string>) {
  const translate = useTranslate();
  return (
    <>
      <Typography variant="subtitle2" component="h3">
        {translate(`${WORDS}.${title}`)}
      </Typography>
      <Typography variant="body2" color="textSecondary" sx={{ mb: 1 }}>
        {translate(`${WORDS}.${hint}`)}
      </Typography>
    </>
  );
}

/** Says in hours what is typed in minutes. */
function MinutesInput(props: NumberInputProps) {
  const minutes = useWatch({ name: props.source }) as number | null | undefined;
  const inHours = minutes && minutes >= 60 ? <span>{formatMinutes(minutes)}</span> : undefined;
  return <NumberInput label={`${WORDS}.inputs.${props.source}`} helperText={inHours} {...props} />;
}

export default function LevelInputs() {
  return (
    <>
      <TextInput source="name" validate={required()} />
      <Heading title="appliesTo" hint="appliesHint" />
      <Row>
        <PickInput source="priorityId" reference="ticketPriorities" />
        <PickInput source="contractTypeId" reference="supportContractTypes" />
        <PickInput source="contractId" reference="supportContracts" />
      </Row>
      <Heading title="targets" hint="targetsHint" />
      <Row>
        <MinutesInput source="firstResponseMinutes" />
        <MinutesInput source="resolutionMinutes" validate={required()} />
      </Row>
      <Row>
        <PickInput source="calendarId" reference="businessCalendars" helperText={`${WORDS}.calendarHint`} />
        <NumberInput
          source="warningPercent"
          label={`${WORDS}.inputs.warningPercent`}
          helperText={`${WORDS}.warningHint`}
          defaultValue={80}
          validate={required()}
        />
      </Row>
      <BooleanInput source="isActive" defaultValue sx={{ mt: 1 }} />
    </>
  );
}
