import Icon from '@mui/icons-material/TimelineOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { formatInstant } from '../../components/format.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'helpEvents',
  type: 'HelpEvent',
  fragment: graphql(`
    fragment HelpEventRecord on HelpEvent {
      id
      kind
      visitId
      route
      segment
      query
      resultCount
      source
      isHelpful
      createdAt
      article {
        id
        title
      }
    }
  `),
  label: ({ createdAt }) => formatInstant(createdAt),
  permission: 'knowledge:read',
  icon: Icon,
  list: lazy(() => import('./EventList.tsx')),
});
