import { required, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  PlannedUserFragment as User,
  SetMyScheduleInput,
  SetSchedulesInput,
} from '../../api/generated/graphql.ts';
import { toInput, type Values } from '../../api/inputs.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { PickManyInput, TimeZoneInput } from '../../components/inputs.tsx';
import { OFFICE_HOURS, ShiftsInput } from '../../components/ShiftsInput.tsx';

const SET_MINE = graphql(`
  mutation SetMySchedule($input: SetMyScheduleInput!) {
    setMySchedule(input: $input) {
      id
    }
  }
`);
const SET_SEVERAL = graphql(`
  mutation SetSchedules($input: SetSchedulesInput!) {
    setSchedules(input: $input) {
      id
    }
  }
`);
const DELETE = graphql(`
  mutation DeleteSchedule($id: ID!) {
    deleteSchedule(id: $id)
  }
`);

/** One user's weekly shifts, or without a user, the same week for several. */
export function WeekDialog({ user, onClose }: { user?: User; onClose: () => void }) {
  const translate = useTranslate();
  const { me, organization } = useSession();
  const schedule = user?.schedule;
  const save = (values: Values) =>
    user?.id === me.id
      ? request(SET_MINE, { input: toInput<SetMyScheduleInput>('SetMyScheduleInput', values) })
      : request(SET_SEVERAL, { input: toInput<SetSchedulesInput>('SetSchedulesInput', values) });

  return (
    <FormDialog
      title={user ? translate('pages.shifts.editWeek', { name: user.name }) : 'pages.shifts.setSeveral'}
      defaultValues={{
        userIds: user ? [user.id] : [],
        timeZone: schedule?.timeZone ?? organization.timeZone,
        shifts: schedule?.shifts ?? OFFICE_HOURS,
      }}
      submit={save}
      onClose={onClose}
    >
      {!user && (
        <PickManyInput
          source="userIds"
          reference="users"
          label="pages.shifts.users"
          filter={{ isActive: true }}
          validate={required()}
        />
      )}
      <TimeZoneInput source="timeZone" label="pages.shifts.timeZone" validate={required()} />
      <ShiftsInput />
      {schedule && (
        <ActionButton
          label="pages.shifts.deleteSchedule"
          confirm="pages.shifts.deleteWarning"
          color="error"
          act={() => request(DELETE, { id: schedule.id }).then(onClose)}
        />
      )}
    </FormDialog>
  );
}
