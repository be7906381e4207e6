import { useRedirect } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';

const START = graphql(`
  mutation StartEvaluationRun {
    startEvaluationRun {
      id
    }
  }
`);

export function RunButton() {
  const redirect = useRedirect();
  return (
    <ActionButton
      label="resources.evaluationRuns.start"
      variant="outlined"
      permission="knowledge:write"
      act={async () => redirect('show', 'evaluationRuns', (await request(START, {})).startEvaluationRun.id)}
    />
  );
}
