import { Stack } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { EvaluationRunRecordFragment as Run } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';

export function Score() {
  const translate = useTranslate();
  const run = useRecordContext<Run>();
  if (!run) return null;

  const { questionCount: total, passedCount, failedCount, regressedCount, finishedAt } = run;
  const say = (key: string, values: object) => translate(`resources.evaluationRuns.${key}`, values);
  return (
    <Stack direction="row" sx={{ gap: 1 }}>
      {finishedAt ? (
        <Badge
          label={say('passed', { count: passedCount, total })}
          tone={failedCount > 0 ? 'warning' : 'success'}
        />
      ) : (
        <Badge label={say('progress', { done: passedCount + failedCount, total })} tone="info" />
      )}
      {regressedCount > 0 && <Badge label={say('regressed', { count: regressedCount })} tone="error" />}
    </Stack>
  );
}
