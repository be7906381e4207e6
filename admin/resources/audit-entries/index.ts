import Icon from '@mui/icons-material/HistoryOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { ANY_TYPE, defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'auditEntries',
  type: 'AuditEntry',
  fragment: graphql(`
    fragment AuditEntryRecord on AuditEntry {
      id
      createdAt
      entityType
      entityId
      entityLabel
      action
      requestId
      before
      after
      actor {
        id
        name
      }
      apiKey {
        id
        name
      }
    }
  `),
  refreshOn: [ANY_TYPE],
  label: (entry) => entry.entityLabel,
  permission: 'audit:read',
  icon: Icon,
  menu: { group: 'settings', position: 900 },
  list: lazy(() => import('./AuditEntryList.tsx')),
});
