import { graphql } from '../../api/generated/gql.ts';
import type { HelpInsightsQuery } from '../../api/generated/graphql.ts';
import { locale } from '../../components/locale.ts';
import { NO_VALUE } from '../reports/insights.ts';

export const HELP_INSIGHTS = graphql(`
  query HelpInsights($filter: HelpInsightsFilter, $interval: ReportInterval) {
    helpInsights(filter: $filter) {
      totals {
        visits
        deflectedVisits
        escalatedVisits
        abandonedVisits
        deflectionRate
        escalations
        articleViews
        helpfulRate
        searches
        clickThroughRate
        answers
        answerHelpfulRate
        cost
        costPerAnswer
      }
      history(interval: $interval) {
        startsOn
        figures {
          deflectedVisits
          escalatedVisits
          abandonedVisits
          articleViews
          searches
          answers
          cost
        }
      }
      confidenceBands {
        from
        to
        answers
        unsureAnswers
      }
      unansweredTopics {
        title
        wordings
        emptySearches
        unsureAnswers
        lastAskedAt
      }
      topArticles {
        article {
          id
          title
        }
        views
        helpfulVotes
        unhelpfulVotes
        helpfulRate
        escalationRate
      }
      topSearches {
        query
        searches
        clickThroughRate
      }
      topEmptySearches {
        query
        emptySearches
      }
      bySegment {
        segment
        figures {
          visits
          articleViews
          searches
          answers
          escalations
          deflectionRate
        }
      }
    }
  }
`);

export type Insights = NonNullable<HelpInsightsQuery['helpInsights']>;

export const formatRate = (rate: number | null | undefined): string =>
  rate?.toLocaleString(locale, { style: 'percent' }) ?? NO_VALUE;

export const TWO_COLUMNS = {
  display: 'grid',
  gap: 2,
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
};
