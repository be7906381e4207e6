import Icon from '@mui/icons-material/StarOutline';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'ticketRatings',
  type: 'TicketRating',
  fragment: graphql(`
    fragment TicketRatingRecord on TicketRating {
      id
      score
      comment
      createdAt
      ticket {
        id
        number
        subject
        customer {
          id
          name
        }
        assignee {
          id
          name
        }
      }
    }
  `),
  label: ({ ticket }) => ticket.number,
  permission: 'support:read',
  icon: Icon,
  menu: { group: 'support', position: 55 },
  list: lazy(() => import('./RatingList.tsx')),
  slots: { ticketAside: { position: 5, component: lazy(() => import('./TicketRating.tsx')) } },
});
