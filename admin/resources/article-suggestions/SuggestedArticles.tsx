import { Stack, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Badge, RecordLink } from '../../components/fields.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import DraftButton from '../article-drafts/DraftButton.tsx';
import { useTicket } from '../tickets/use-ticket.ts';
import { useSuggestions } from './use-suggestions.ts';

export default function SuggestedArticles() {
  const translate = useTranslate();
  const { id } = useTicket();
  const { articles, error } = useSuggestions({ limit: 3 });

  return (
    <Panel title="articleSuggestions.title" actions={<DraftButton ticketId={id} />}>
      {articles?.map((article) => (
        <Stack
          key={article.id}
          direction="row"
          sx={{
            justifyContent: 'space-between',
            alignItems: 'center',
            gap: 1,
            py: 0.25,
            overflowWrap: 'anywhere',
          }}
        >
          <RecordLink resource="articles" record={article} />
          {article.visibility === 'STAFF' && <Badge label={translate('articleSuggestions.staffOnly')} />}
        </Stack>
      ))}
      {!articles?.length && (
        <Typography variant="body2" color="textSecondary">
          {translate(error?.message ?? (articles ? 'articleSuggestions.none' : 'ra.page.loading'))}
        </Typography>
      )}
    </Panel>
  );
}
