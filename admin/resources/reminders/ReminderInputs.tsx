import { TextInput } from 'react-admin';
import { WhenInput } from '../../components/WhenInput.tsx';

export function ReminderInputs() {
  return (
    <>
      <WhenInput source="remindAt" label="resources.reminders.fields.remindAt" />
      <TextInput
        source="note"
        label="resources.reminders.fields.note"
        helperText="resources.reminders.noteHint"
        multiline
      />
    </>
  );
}
