import Icon from '@mui/icons-material/ThumbsUpDownOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'articleFeedbacks',
  type: 'ArticleFeedback',
  fragment: graphql(`
    fragment ArticleFeedbackRecord on ArticleFeedback {
      id
      isHelpful
      comment
      version
      createdAt
      article {
        id
        title
      }
      user {
        id
        name
      }
    }
  `),
  refreshOn: ['Article', 'User'],
  label: ({ article }) => article.title,
  permission: 'knowledge:read',
  writePermission: 'knowledge:write',
  icon: Icon,
  menu: { group: 'knowledge', position: 40 },
  list: lazy(() => import('./FeedbackList.tsx')),
  slots: { articleAside: { position: 20, component: lazy(() => import('./ArticleComments.tsx')) } },
});
