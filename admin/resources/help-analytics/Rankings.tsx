import { Box, Button, Typography } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { Link as RouterLink } from 'react-router-dom';
import { useCan } from '../../api/session.ts';
import { Moment } from '../../components/fields.tsx';
import { formatRate, TWO_COLUMNS, type Insights } from './insights.ts';
import { Ranking } from './Ranking.tsx';

const MAX_TITLE_CHARACTERS = 500;

type Topic = Insights['unansweredTopics'][number];

function WriteButton({ title }: Topic) {
  const translate = useTranslate();
  const [first = '', ...rest] = [...title].slice(0, MAX_TITLE_CHARACTERS);
  const record = { title: first.toLocaleUpperCase() + rest.join('') };
  return (
    <Button component={RouterLink} to="/articles/create" state={{ record }} size="small">
      {translate('helpAnalytics.write')}
    </Button>
  );
}

function Wordings({ title, wordings }: Topic) {
  return (
    <>
      {title}
      <Typography variant="caption" color="textSecondary" component="div">
        {wordings.slice(1).join(' · ')}
      </Typography>
    </>
  );
}

export function Rankings({ insights }: { insights: Insights }) {
  const translate = useTranslate();
  const canWrite = useCan('knowledge:write');
  return (
    <>
      <Ranking
        name="topics"
        rows={insights.unansweredTopics}
        columns={{
          topic: (topic) => <Wordings {...topic} />,
          emptySearches: (topic) => topic.emptySearches,
          unsureAnswers: (topic) => topic.unsureAnswers,
          lastAsked: (topic) => <Moment at={topic.lastAskedAt} />,
          ...(canWrite && { action: (topic: Topic) => <WriteButton {...topic} /> }),
        }}
      />
      <Ranking
        name="articles"
        rows={insights.topArticles}
        columns={{
          article: ({ article }) => <Link to={`/articles/${article.id}/show`}>{article.title}</Link>,
          views: (use) => use.views,
          votes: (use) => use.helpfulVotes + use.unhelpfulVotes,
          helpful: (use) => formatRate(use.helpfulRate),
          ticketFollowed: (use) => formatRate(use.escalationRate),
        }}
      />
      <Box sx={TWO_COLUMNS}>
        <Ranking
          name="searches"
          rows={insights.topSearches}
          columns={{
            query: (use) => use.query,
            times: (use) => use.searches,
            clickThrough: (use) => formatRate(use.clickThroughRate),
          }}
        />
        <Ranking
          name="emptySearches"
          rows={insights.topEmptySearches}
          columns={{ query: (use) => use.query, times: (use) => use.emptySearches }}
        />
      </Box>
      <Ranking
        name="segments"
        rows={insights.bySegment}
        columns={{
          segment: ({ segment }) => segment ?? translate('helpAnalytics.noSegment'),
          visits: ({ figures }) => figures.visits,
          views: ({ figures }) => figures.articleViews,
          searches: ({ figures }) => figures.searches,
          answers: ({ figures }) => figures.answers,
          tickets: ({ figures }) => figures.escalations,
          deflection: ({ figures }) => formatRate(figures.deflectionRate),
        }}
      />
    </>
  );
}
