import Icon from '@mui/icons-material/SyncProblemOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'failedJobs',
  type: 'FailedJob',
  fragment: graphql(`
    fragment FailedJobRecord on FailedJob {
      id
      task
      status
      attempts
      maxAttempts
      cause
      logReference
      failedAt
      nextAttemptAt
      createdAt
    }
  `),
  label: ({ task }) => task,
  permission: 'organization:manage',
  icon: Icon,
  menu: { group: 'settings', position: 850 },
  list: lazy(() => import('./FailedJobList.tsx')),
});
