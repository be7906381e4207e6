import Icon from '@mui/icons-material/AttachFile';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'attachments',
  type: 'Attachment',
  fragment: graphql(`
    fragment AttachmentRow on Attachment {
      ...AttachmentRecord
      createdAt
      uploadedBy {
        id
        name
      }
      ticket {
        id
        number
        subject
      }
    }
  `),
  label: (attachment) => attachment.filename,
  permission: 'support:read',
  writePermission: 'support:write',
  icon: Icon,
  menu: { group: 'settings', position: 190 },
  list: lazy(() => import('./AttachmentList.tsx')),
  inputs: lazy(() => import('./AttachmentInputs.tsx')),
  create: false,
});

graphql(`
  fragment AttachmentRecord on Attachment {
    id
    filename
    description
    size
    url
  }
`);
