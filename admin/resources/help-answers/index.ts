import Icon from '@mui/icons-material/QuestionAnswerOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'helpAnswers',
  type: 'HelpAnswer',
  fragment: graphql(`
    fragment HelpAnswerRecord on HelpAnswer {
      id
      question
      kind
      text
      confidence
      fallback
      model
      inputTokens
      outputTokens
      cost
      isCached
      route
      segment
      locale
      isHelpful
      comment
      createdAt
      citations {
        number
        version
        title
        heading
        passage
        article {
          id
          title
        }
      }
      ticket {
        id
        number
        subject
      }
    }
  `),
  label: ({ question }) => question,
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 62 },
  list: lazy(() => import('./AnswerList.tsx')),
  show: lazy(() => import('./AnswerShow.tsx')),
});
