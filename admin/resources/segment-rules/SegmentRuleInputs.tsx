import { BooleanInput, TextInput } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { PickInput, Row } from '../../components/inputs.tsx';

const WORDS = 'resources.segmentRules';

export default function SegmentRuleInputs() {
  const segment = useWatch({ name: 'segment' }) as string | null | undefined;
  return (
    <>
      <TextInput source="segment" helperText={`${WORDS}.segmentHint`} sx={{ mb: 1.5 }} />
      <Row>
        <PickInput source="priorityId" reference="ticketPriorities" />
        <PickInput source="teamId" reference="teams" />
      </Row>
      <TextInput source="redirectUrl" type="url" helperText={`${WORDS}.redirectHint`} />
      {segment && (
        <BooleanInput
          source="requiresIdentity"
          defaultValue
          helperText={`${WORDS}.identityHint`}
          sx={{ mt: 1.5 }}
        />
      )}
    </>
  );
}
