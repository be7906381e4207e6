import Icon from '@mui/icons-material/FactCheckOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatInstant } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'evaluationRuns',
  type: 'EvaluationRun',
  fragment: graphql(`
    fragment EvaluationRunRecord on EvaluationRun {
      id
      model
      questionCount
      passedCount
      failedCount
      regressedCount
      createdAt
      finishedAt
    }
  `),
  label: ({ createdAt }) => formatInstant(createdAt),
  permission: 'knowledge:read',
  icon: Icon,
  list: lazy(() => import('./RunList.tsx')),
  show: lazy(() => import('./RunShow.tsx')),
});
