import { declareArguments, enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { checkOrder, interval } from '../../../platform/input/periods.ts';
import { inWords } from '../../../platform/names.ts';
import { builder } from '../builder.ts';
import { supportSettings } from '../settings/settings.ts';
import { breakDown, MAX_GROUPS, type Dimension, type Group } from './breakdowns.ts';
import { totalFigures, type Figures } from './figures.ts';
import { historyOf, type Step } from './history.ts';
import { insightsFilter, teamReportFrequency, type Scope } from './inputs.ts';

const permission = 'support:read';
const measure = (description: string) => ({ description, nullable: true }) as const;
const attainment = (met: number, missed: number) => (met + missed > 0 ? met / (met + missed) : null);

const TicketFigures = builder.objectRef<Figures>('TicketFigures').implement({
  description:
    'Counts and averages. Each thing counts on the day it happened, and an average of nothing is null.',
  permission,
  fields: (t) => ({
    opened: t.exposeInt('opened'),
    stillOpen: t.exposeInt('stillOpen', { description: 'Of those opened, how many are open now.' }),
    closed: t.exposeInt('closed'),
    closedInTime: t.exposeInt('closedInTime', { description: 'Closed by their expected resolution.' }),
    firstResponsesMet: t.exposeInt('firstResponsesMet', {
      description: 'Answered within their service level.',
    }),
    firstResponsesMissed: t.exposeInt('firstResponsesMissed', {
      description: 'Counted on the day the time ran out, answered since or not.',
    }),
    resolutionsMet: t.exposeInt('resolutionsMet', { description: 'Closed within their service level.' }),
    resolutionsMissed: t.exposeInt('resolutionsMissed', {
      description: 'Counted on the day the time ran out, closed since or not.',
    }),
    firstResponseAttainment: t.float({
      ...measure('The share of first-response targets that were met, from 0 to 1.'),
      resolve: (figures) => attainment(figures.firstResponsesMet, figures.firstResponsesMissed),
    }),
    resolutionAttainment: t.float({
      ...measure('The share of resolution targets that were met, from 0 to 1.'),
      resolve: (figures) => attainment(figures.resolutionsMet, figures.resolutionsMissed),
    }),
    averageFirstResponseMinutes: t.exposeFloat(
      'averageFirstResponseMinutes',
      measure("From the opening to staff's first reply."),
    ),
    medianFirstResponseMinutes: t.exposeFloat(
      'medianFirstResponseMinutes',
      measure('Half were answered sooner.'),
    ),
    averageResolutionMinutes: t.exposeFloat(
      'averageResolutionMinutes',
      measure('From the opening to the last closure.'),
    ),
    medianResolutionMinutes: t.exposeFloat('medianResolutionMinutes', measure('Half were closed sooner.')),
    averageMessages: t.exposeFloat('averageMessages', measure('For each closed ticket, notes included.')),
    ratings: t.exposeInt('ratings'),
    ratingsByScore: t.exposeIntList('ratingsByScore', { description: 'Five counts, for the scores 1 to 5.' }),
    averageRating: t.exposeFloat('averageRating', measure('From 1 to 5.')),
    minutesWorked: t.exposeInt('minutesWorked'),
    averageMinutesWorked: t.exposeFloat(
      'averageMinutesWorked',
      measure('For each ticket that was worked on.'),
    ),
    points: t.expose('points', { type: 'Decimal', description: 'What contracts paid for the time worked.' }),
  }),
});

const TicketInsightsGroup = builder.objectRef<Group>('TicketInsightsGroup').implement({
  description: 'The figures of the tickets that share a status, a team or the like.',
  permission,
  fields: (t) => ({
    id: t.exposeID('id', {
      nullable: true,
      description: 'Of what they share. Null for the tickets that have none.',
    }),
    name: t.exposeString('name', { nullable: true }),
    color: t.exposeString('color', { nullable: true }),
    figures: t.expose('figures', { type: TicketFigures }),
  }),
});

const TicketInsightsStep = builder.objectRef<Step>('TicketInsightsStep').implement({
  description: 'The figures of one day, week, month or year.',
  permission,
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date' }),
    figures: t.expose('figures', { type: TicketFigures }),
  }),
});

const TicketInsights = builder.objectRef<Scope>('TicketInsights').implement({
  description: 'Statistics of tickets. Only the fields that are asked for are computed.',
  permission,
  fields(t) {
    const history = declareArguments(builder, {
      interval: interval.optional().describe('MONTH by default.'),
    });
    const by = (dimension: Dimension) =>
      t.field({
        description: `By the ${inWords(dimension)} that tickets have now: the ${MAX_GROUPS} with the most opened, most first.`,
        type: [TicketInsightsGroup],
        resolve: (scope, _, context) => breakDown(context, scope, dimension),
      });

    return {
      totals: t.field({ type: TicketFigures, resolve: (scope, _, context) => totalFigures(context, scope) }),
      byStatus: by('status'),
      byPriority: by('priority'),
      byCategory: by('category'),
      byTeam: by('team'),
      byAssignee: by('assignee'),
      byCustomer: by('customer'),
      byServiceLevel: by('serviceLevel'),
      history: t.field({
        description: 'Oldest first, with no gaps.',
        type: [TicketInsightsStep],
        args: history.args,
        resolve: (scope, given, context) =>
          historyOf(context, scope, history.parse(given).interval ?? 'MONTH'),
      }),
      years: t.field({
        description: "Every year since the first ticket, whatever the filter's days.",
        type: [TicketInsightsStep],
        resolve: (scope, _, context) =>
          historyOf(context, { ...scope, from: undefined, to: undefined }, 'YEAR'),
      }),
    };
  },
});

query(builder, 'ticketInsights', {
  description: 'Counts and averages of tickets: in total, by group and over time.',
  permission,
  type: TicketInsights,
  args: { filter: insightsFilter.optional() },
  resolve(_, { filter = {} }) {
    checkOrder(filter, 'filter.to');
    return filter;
  },
});

builder.objectFields(typeOf(builder, supportSettings), (t) => ({
  teamReportFrequency: t.expose('teamReportFrequency', { type: enumType(builder, teamReportFrequency) }),
  teamReportHour: t.exposeInt('teamReportHour', {
    description: "When team reports are mailed, from 0 to 23 in the organisation's time zone.",
  }),
  teamReportAddresses: t.exposeStringList('teamReportAddresses', {
    description: "Who gets every team's report, besides its members.",
  }),
}));
