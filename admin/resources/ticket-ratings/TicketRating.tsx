import { Box } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { Stars } from './Stars.tsx';

const RATING = graphql(`
  query RatingOfTicket($id: ID!) {
    ticket(id: $id) {
      ratingRequestedAt
      rating {
        score
        comment
      }
    }
  }
`);

export default function TicketRating() {
  const translate = useTranslate();
  const id = String(useRecordContext()?.id);
  const { rating, ratingRequestedAt } =
    useLiveQuery(RATING, { id }, { refreshOn: ['Ticket', 'TicketRating'] }).data?.ticket ?? {};
  if (!rating && !ratingRequestedAt) return null;

  return (
    <Panel title="resources.ticketRatings.title" actions={rating && <Stars score={rating.score} />}>
      <Box sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
        {rating
          ? (rating.comment ?? translate(`resources.ticketRatings.scores.${rating.score}`))
          : translate('resources.ticketRatings.unanswered')}
      </Box>
    </Panel>
  );
}
