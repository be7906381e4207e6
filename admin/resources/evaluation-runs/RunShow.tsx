import { useRecordContext } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { ShowPage } from '../../components/ShowPage.tsx';
import { ResultColumns } from '../evaluation-results/ResultList.tsx';
import { RunButton } from './RunButton.tsx';
import { Score } from './Score.tsx';

function Results() {
  const runId = useRecordContext()?.id;
  return (
    <RelatedList resource="evaluationResults" filter={{ runId }} perPage={50} table={{ rowClick: false }}>
      <ResultColumns />
    </RelatedList>
  );
}

export default function RunShow() {
  return (
    <ShowPage badges={<Score />} actions={<RunButton />}>
      <Results />
    </ShowPage>
  );
}
