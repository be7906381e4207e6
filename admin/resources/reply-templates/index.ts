import Icon from '@mui/icons-material/QuickreplyOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'replyTemplates',
  type: 'ReplyTemplate',
  fragment: graphql(`
    fragment ReplyTemplateRecord on ReplyTemplate {
      id
      name
      content {
        html
        text
      }
    }
  `),
  label: ({ name }) => name,
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'settings', position: 160 },
  list: lazy(() => import('./ReplyTemplateList.tsx')),
  inputs: lazy(() => import('./ReplyTemplateInputs.tsx')),
  slots: { composerTools: { position: 10, component: lazy(() => import('./InsertTemplate.tsx')) } },
});
