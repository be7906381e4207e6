import { Button } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import type { EvaluationQuestionRecordFragment as Question } from '../../api/generated/graphql.ts';
import { languageName } from '../../components/format.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { RunButton } from '../evaluation-runs/RunButton.tsx';
import { Expected } from './Expected.tsx';

export default function QuestionList() {
  const translate = useTranslate();
  const actions = (
    <>
      <Button size="small" component={Link} to="/evaluationRuns">
        {translate('resources.evaluationQuestions.runs')}
      </Button>
      <RunButton />
    </>
  );
  return (
    <ListPage actions={actions}>
      <Column source="question" sx={{ overflowWrap: 'anywhere', width: '50%' }} />
      <Column<Question>
        source="expectedArticles"
        render={({ expectedArticles, expectedArticleIds }) => (
          <Expected articles={expectedArticles} expectsAnswer={expectedArticleIds.length > 0} />
        )}
      />
      <Column<Question> source="locale" render={({ locale }) => locale && languageName(locale)} />
    </ListPage>
  );
}
