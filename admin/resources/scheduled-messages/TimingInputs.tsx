import { BooleanInput } from 'react-admin';
import { WhenInput } from '../../components/WhenInput.tsx';

export function TimingInputs() {
  return (
    <>
      <WhenInput source="sendAt" label="resources.scheduledMessages.fields.sendAt" />
      {['cancelOnCustomerReply', 'close'].map((source) => (
        <BooleanInput
          key={source}
          source={source}
          label={`resources.scheduledMessages.fields.${source}`}
          helperText={false}
        />
      ))}
    </>
  );
}
