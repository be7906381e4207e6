import { z } from 'zod';
import { declareArguments } from '../../../platform/graphql/arguments.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { interval } from '../../../platform/input/periods.ts';
import { builder } from '../builder.ts';
import { historyOf, MAX_SEGMENTS, segmentsOf, totalFigures } from './figures.ts';
import { confidenceBands, topArticles, topSearches } from './rankings.ts';
import {
  HelpArticleUse,
  HelpConfidenceBand,
  HelpFigures,
  HelpSearchUse,
  HelpSegment,
  HelpStep,
  UnansweredTopic,
} from './report-types.ts';
import { insightsFilter, scopeOf, type Scope } from './scope.ts';
import { MAX_WORDINGS, unansweredTopics } from './unanswered.ts';

const permission = 'knowledge:read';
const DEFAULT_LIMIT = 10;

const history = declareArguments(builder, { interval: interval.optional().describe('DAY by default.') });
const ranking = declareArguments(builder, {
  limit: z.int().min(1).max(100).optional().describe(`${DEFAULT_LIMIT} by default, 100 at most.`),
});
const limitIn = (given: Parameters<typeof ranking.parse>[0]) => ranking.parse(given).limit ?? DEFAULT_LIMIT;

const HelpInsights = builder.objectRef<Scope>('HelpInsights').implement({
  description: 'Statistics of self-service. Only the fields that are asked for are computed.',
  permission,
  fields: (t) => ({
    from: t.expose('from', { type: 'Date' }),
    to: t.expose('to', { type: 'Date' }),
    totals: t.field({ type: HelpFigures, resolve: (scope, _, context) => totalFigures(context, scope) }),
    history: t.field({
      description: 'Oldest first, with no gaps.',
      type: [HelpStep],
      args: history.args,
      resolve: (scope, given, context) => historyOf(context, scope, history.parse(given).interval ?? 'DAY'),
    }),
    bySegment: t.field({
      description: `The ${MAX_SEGMENTS} with the most visits, most first.`,
      type: [HelpSegment],
      resolve: (scope, _, context) => segmentsOf(context, scope),
    }),
    topArticles: t.field({
      description: 'Most viewed first, without deleted ones.',
      type: [HelpArticleUse],
      args: ranking.args,
      resolve: (scope, given, context) => topArticles(context, scope, limitIn(given)),
    }),
    topSearches: t.field({
      description: 'Most searched first.',
      type: [HelpSearchUse],
      args: ranking.args,
      resolve: (scope, given, context) => topSearches(context, scope, limitIn(given), 'searches'),
    }),
    topEmptySearches: t.field({
      description: 'The queries that most often found nothing.',
      type: [HelpSearchUse],
      args: ranking.args,
      resolve: (scope, given, context) => topSearches(context, scope, limitIn(given), 'emptySearches'),
    }),
    confidenceBands: t.field({
      description: 'Ten equal bands, from 0 to 1.',
      type: [HelpConfidenceBand],
      resolve: (scope, _, context) => confidenceBands(context, scope),
    }),
    unansweredTopics: t.field({
      description: `What to write next, most asked first. It groups the ${MAX_WORDINGS} commonest wordings.`,
      type: [UnansweredTopic],
      args: ranking.args,
      resolve: (scope, given, context) => unansweredTopics(context, scope, limitIn(given)),
    }),
  }),
});

query(builder, 'helpInsights', {
  description: 'How visitors used articles, search and answers, and how many needed a ticket.',
  permission,
  type: HelpInsights,
  args: { filter: insightsFilter.optional() },
  resolve: (context, { filter = {} }) => scopeOf(context, filter),
});
