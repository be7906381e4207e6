import Icon from '@mui/icons-material/FactCheckOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'evaluationQuestions',
  type: 'EvaluationQuestion',
  fragment: graphql(`
    fragment EvaluationQuestionRecord on EvaluationQuestion {
      id
      question
      locale
      expectedArticleIds
      expectedArticles {
        id
        title
      }
    }
  `),
  refreshOn: ['Article'],
  label: ({ question }) => question,
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 64 },
  list: lazy(() => import('./QuestionList.tsx')),
  inputs: lazy(() => import('./QuestionInputs.tsx')),
});
