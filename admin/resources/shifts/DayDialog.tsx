import { Stack, Typography } from '@mui/material';
import { TextInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  CreateScheduleOverrideInput as Input,
  PlannedUserFragment as User,
} from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { formatDate } from '../../components/format.ts';
import { Row } from '../../components/inputs.tsx';
import { TimeOfDayInput } from '../../components/ShiftsInput.tsx';

const CREATE = graphql(`
  mutation CreateOverride($input: CreateScheduleOverrideInput!) {
    createScheduleOverride(input: $input) {
      id
    }
  }
`);
const DELETE = graphql(`
  mutation DeleteOverride($id: ID!) {
    deleteScheduleOverride(id: $id)
  }
`);

export function DayDialog({ user, date, onClose }: { user: User; date: string; onClose: () => void }) {
  const translate = useTranslate();
  const overrides = user.schedule?.overrides.filter((override) => override.date === date) ?? [];

  return (
    <FormDialog<Input>
      title={translate('pages.shifts.editDay', { name: user.name, date: formatDate(date) })}
      submit={(values) => request(CREATE, { input: { ...values, userId: user.id, date } })}
      onClose={onClose}
    >
      {overrides.map(({ id, startTime, endTime, reason }) => (
        <Stack
          key={id}
          direction="row"
          sx={{ alignItems: 'center', justifyContent: 'space-between', typography: 'body2', mb: 1 }}
        >
          {[startTime ? `${startTime}–${endTime}` : translate('pages.shifts.dayOff'), reason]
            .filter(Boolean)
            .join(' · ')}
          <ActionButton
            label="ra.action.remove"
            color="error"
            act={() => request(DELETE, { id }).then(onClose)}
          />
        </Stack>
      ))}
      <Typography variant="body2" color="textSecondary" gutterBottom>
        {translate('pages.shifts.overrideHint', { zone: user.schedule?.timeZone })}
      </Typography>
      <Row>
        <TimeOfDayInput source="startTime" />
        <TimeOfDayInput source="endTime" />
        <TextInput source="reason" label="pages.shifts.reason" />
      </Row>
    </FormDialog>
  );
}
