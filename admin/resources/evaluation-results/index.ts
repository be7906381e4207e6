import Icon from '@mui/icons-material/FactCheckOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'evaluationResults',
  type: 'EvaluationResult',
  fragment: graphql(`
    fragment EvaluationResultRecord on EvaluationResult {
      id
      question
      outcome
      kind
      text
      confidence
      fallback
      expectsAnswer
      expectedArticles {
        id
        title
      }
      citations {
        number
        title
      }
    }
  `),
  label: ({ question }) => question,
  permission: 'knowledge:read',
  icon: Icon,
  list: lazy(() => import('./ResultList.tsx')),
});
