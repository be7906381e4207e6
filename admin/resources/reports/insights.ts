import { graphql } from '../../api/generated/gql.ts';
import { formatMinutes } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';

graphql(`
  fragment ReportFigures on TicketFigures {
    opened
    stillOpen
    closed
    medianFirstResponseMinutes
    medianResolutionMinutes
    averageRating
    minutesWorked
    points
  }
`);
graphql(`
  fragment ReportGroup on TicketInsightsGroup {
    id
    name
    color
    figures {
      ...ReportFigures
    }
  }
`);
graphql(`
  fragment ReportStep on TicketInsightsStep {
    startsOn
    figures {
      ...ReportFigures
    }
  }
`);
graphql(`
  fragment ReportTotals on TicketFigures {
    ...ReportFigures
    closedInTime
    averageFirstResponseMinutes
    averageResolutionMinutes
    ratings
    ratingsByScore
  }
`);
graphql(`
  fragment ReportAttainment on TicketFigures {
    firstResponsesMet
    firstResponsesMissed
    firstResponseAttainment
    resolutionsMet
    resolutionsMissed
    resolutionAttainment
  }
`);

export const INSIGHTS = graphql(`
  query Insights($filter: TicketInsightsFilter, $interval: ReportInterval) {
    ticketInsights(filter: $filter) {
      totals {
        ...ReportTotals
        ...ReportAttainment
      }
      byServiceLevel {
        id
        name
        figures {
          ...ReportAttainment
        }
      }
      history(interval: $interval) {
        ...ReportStep
      }
      years {
        ...ReportStep
      }
      byStatus {
        ...ReportGroup
      }
      byPriority {
        ...ReportGroup
      }
      byCategory {
        ...ReportGroup
      }
      byTeam {
        ...ReportGroup
      }
      byAssignee {
        ...ReportGroup
      }
      byCustomer {
        ...ReportGroup
      }
    }
  }
`);

export const NO_VALUE = '–';

export const formatDuration = (minutes: number | null | undefined): string =>
  typeof minutes === 'number' ? formatMinutes(Math.round(minutes)) : NO_VALUE;

export const formatRating = (rating: number | null | undefined): string =>
  rating?.toLocaleString(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 }) ?? NO_VALUE;
