import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { articles } from '../articles/article.ts';
import { builder } from '../builder.ts';
import type { Figures, Segment, Step } from './figures.ts';
import type { ArticleUse, ConfidenceBand, SearchUse } from './rankings.ts';
import type { Topic } from './topics.ts';

const permission = 'knowledge:read';
const described = (description: string) => ({ description });

function rate<Parent>(description: string, parts: (parent: Parent) => [part: number, whole: number]) {
  return {
    description: `${description} From 0 to 1, or null where there is nothing to divide by.`,
    nullable: true,
    resolve(parent: Parent): number | null {
      const [part, whole] = parts(parent);
      return whole > 0 ? part / whole : null;
    },
  } as const;
}

const clickThroughRate = rate<Pick<SearchUse, 'clickedSearches' | 'clickableSearches'>>(
  "Of visits' searches that had results, the share after which one was opened.",
  (use) => [use.clickedSearches, use.clickableSearches],
);
const helpfulRate = rate<Pick<ArticleUse, 'helpfulVotes' | 'unhelpfulVotes'>>(
  'The share of votes on articles that were helpful.',
  (use) => [use.helpfulVotes, use.helpfulVotes + use.unhelpfulVotes],
);

export const HelpFigures = builder.objectRef<Figures>('HelpFigures').implement({
  description: 'How help was used. A visit counts on the day it began, and the rest when it happened.',
  permission,
  fields: (t) => ({
    visits: t.exposeInt('visits', described('Those that only opened the widget included.')),
    deflectedVisits: t.exposeInt(
      'deflectedVisits',
      described('Read an article or got an answer that was not unsure, and opened no ticket.'),
    ),
    escalatedVisits: t.exposeInt('escalatedVisits', described('Opened a ticket.')),
    abandonedVisits: t.exposeInt(
      'abandonedVisits',
      described('Searched or asked, and left with no article, answer or ticket.'),
    ),
    deflectionRate: t.float(
      rate<Figures>('Deflected visits, out of the deflected, escalated and abandoned ones.', (all) => [
        all.deflectedVisits,
        all.deflectedVisits + all.escalatedVisits + all.abandonedVisits,
      ]),
    ),
    opens: t.exposeInt('opens', described('How often the widget was opened.')),
    articleViews: t.exposeInt('articleViews'),
    helpfulVotes: t.exposeInt('helpfulVotes'),
    unhelpfulVotes: t.exposeInt('unhelpfulVotes'),
    helpfulRate: t.float(helpfulRate),
    escalations: t.exposeInt('escalations', described('Tickets opened from the widget.')),
    searches: t.exposeInt('searches', described('Without those that were still being typed.')),
    emptySearches: t.exposeInt('emptySearches', described('Searches that found nothing.')),
    clickThroughRate: t.float(clickThroughRate),
    answers: t.exposeInt('answers', described('Unsure ones included.')),
    unsureAnswers: t.exposeInt('unsureAnswers'),
    cachedAnswers: t.exposeInt('cachedAnswers', described('Those that were used again, at no cost.')),
    helpfulAnswers: t.exposeInt('helpfulAnswers'),
    unhelpfulAnswers: t.exposeInt('unhelpfulAnswers'),
    answerHelpfulRate: t.float(
      rate<Figures>('The share of rated answers that were helpful.', (all) => [
        all.helpfulAnswers,
        all.helpfulAnswers + all.unhelpfulAnswers,
      ]),
    ),
    tokens: t.expose('tokens', {
      type: 'Decimal',
      description: 'Sent and written. A whole number that may outgrow an `Int`.',
    }),
    cost: t.expose('cost', {
      type: 'Decimal',
      description: "Of the answers, in the organisation's currency, at the prices of their time.",
    }),
    costPerAnswer: t.expose('costPerAnswer', {
      type: 'Decimal',
      nullable: true,
      description: 'The mean, or null without answers.',
    }),
  }),
});

export const HelpStep = builder.objectRef<Step>('HelpInsightsStep').implement({
  description: 'The figures of one day, week, month or year.',
  permission,
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date' }),
    figures: t.expose('figures', { type: HelpFigures }),
  }),
});

export const HelpSegment = builder.objectRef<Segment>('HelpSegmentUse').implement({
  description: 'The figures of one kind of user.',
  permission,
  fields: (t) => ({
    segment: t.exposeString('segment', { nullable: true, description: 'Null for visitors without one.' }),
    figures: t.expose('figures', { type: HelpFigures }),
  }),
});

export const HelpArticleUse = builder.objectRef<ArticleUse>('HelpArticleUse').implement({
  description: 'How one article did in the widget.',
  permission,
  fields: (t) => ({
    article: t.field({
      type: typeOf(builder, articles),
      resolve: (use, _, context) => articles.require(context, use.articleId),
    }),
    views: t.exposeInt('views'),
    visits: t.exposeInt('visits', described('Those that read it.')),
    escalatedVisits: t.exposeInt(
      'escalatedVisits',
      described('Those that opened a ticket after reading it.'),
    ),
    escalationRate: t.float(
      rate<ArticleUse>('How often a ticket followed.', (use) => [use.escalatedVisits, use.visits]),
    ),
    helpfulVotes: t.exposeInt('helpfulVotes'),
    unhelpfulVotes: t.exposeInt('unhelpfulVotes'),
    helpfulRate: t.float(helpfulRate),
  }),
});

export const HelpSearchUse = builder.objectRef<SearchUse>('HelpSearchUse').implement({
  description: 'How one query did.',
  permission,
  fields: (t) => ({
    query: t.exposeString('query', described('In lower case.')),
    searches: t.exposeInt('searches'),
    emptySearches: t.exposeInt('emptySearches', described('Searches that found nothing.')),
    clickThroughRate: t.float(clickThroughRate),
  }),
});

export const HelpConfidenceBand = builder.objectRef<ConfidenceBand>('HelpConfidenceBand').implement({
  description: 'The answers within a range of confidence.',
  permission,
  fields: (t) => ({
    from: t.exposeFloat('from'),
    to: t.exposeFloat('to', described('Not included, except for 1.')),
    answers: t.exposeInt('answers'),
    unsureAnswers: t.exposeInt('unsureAnswers'),
    helpfulAnswers: t.exposeInt('helpfulAnswers'),
    unhelpfulAnswers: t.exposeInt('unhelpfulAnswers'),
  }),
});

export const UnansweredTopic = builder.objectRef<Topic>('UnansweredTopic').implement({
  description: 'Empty searches and unsure answers that share most of their words.',
  permission,
  fields: (t) => ({
    title: t.exposeString('title', described('Its commonest wording.')),
    wordings: t.exposeStringList('wordings', described('Up to five, the commonest first.')),
    emptySearches: t.exposeInt('emptySearches', described('Searches that found nothing.')),
    unsureAnswers: t.exposeInt('unsureAnswers'),
    lastAskedAt: t.expose('lastAskedAt', { type: 'DateTime' }),
  }),
});
