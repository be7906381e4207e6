import Icon from '@mui/icons-material/ListAltOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'pointsEntries',
  type: 'PointsEntry',
  fragment: graphql(`
    fragment PointsEntryRecord on PointsEntry {
      id
      createdAt
      position
      kind
      points
      balance
      minutes
      note
      ticketNumber
      contract {
        id
        name
      }
      ticket {
        id
        number
        subject
      }
      author {
        id
        name
      }
    }
  `),
  refreshOn: ['Ticket'],
  label: ({ contract, position }) => `${contract.name} ${position}`,
  permission: 'support:read',
  icon: Icon,
  list: lazy(() => import('./EntryList.tsx')),
});
