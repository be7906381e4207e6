import { Box, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { EvaluationResultRecordFragment as Result } from '../../api/generated/graphql.ts';
import { EnumField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Expected } from '../evaluation-questions/Expected.tsx';
import { ConfidenceField, KindField } from '../help-answers/fields.tsx';

const TONES = { REGRESSED: 'error', FAILED: 'warning', FIXED: 'info', PASSED: 'success' } as const;

function Cited({ citations, text }: Result) {
  const translate = useTranslate();
  if (citations.length === 0) return <KindField />;
  return (
    <>
      {citations.map(({ number, title }) => (
        <div key={number}>{`[${number}] ${title}`}</div>
      ))}
      <Typography variant="caption" color="textSecondary" component="div">
        <EnumField source="fallback" type="HelpAnswerFallback" />
        <details>
          <summary>{translate('resources.evaluationResults.showAnswer')}</summary>
          <Box dir="auto" sx={{ whiteSpace: 'pre-line' }}>
            {text}
          </Box>
        </details>
      </Typography>
    </>
  );
}

export function ResultColumns() {
  return (
    <>
      <Column source="outcome">
        <EnumField source="outcome" type="EvaluationOutcome" tones={TONES} />
      </Column>
      <Column source="question" sx={{ overflowWrap: 'anywhere', width: '30%' }} />
      <Column<Result>
        source="expectedArticles"
        render={({ expectedArticles, expectsAnswer }) => (
          <Expected articles={expectedArticles} expectsAnswer={expectsAnswer} />
        )}
      />
      <Column<Result> source="citations" sx={{ width: '30%' }} render={(result) => <Cited {...result} />} />
      <Column source="confidence">
        <ConfidenceField />
      </Column>
    </>
  );
}

export default function ResultList() {
  return (
    <ListPage>
      <ResultColumns />
    </ListPage>
  );
}
