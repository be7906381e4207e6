import { v7 as uuid } from 'uuid';
import { DAY, HOUR, SECOND } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Article } from '../../../platform/database/generated/client.ts';
import type { NewRow } from '../../../platform/entities/model.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import { VISITS, type SampleStep, type SampleVisit } from '../samples/visits.ts';

const DAYS = 42;
const SEGMENTS = ['standard', 'premium', 'standard', 'trial', 'standard', 'premium', null];
const BY_WEIGHT = VISITS.flatMap((visit) => Array<SampleVisit>(visit.weight).fill(visit));
/** Has no factor in common with the number of weighted visits, so that striding meets them all. */
const STRIDE = 13;

interface Place {
  visitId: string;
  route: string;
  segment: string | null;
  createdAt: Date;
}

interface Rows {
  events: NewRow<'HelpEvent'>[];
  answers: NewRow<'HelpAnswer'>[];
  votes: NewRow<'ArticleFeedback'>[];
}

type Question = Extract<SampleStep, { ask: string }>;

function answerTo({ ask, confidence, answer = '', isHelpful }: Question, turn: number, cited?: Article) {
  const common = {
    id: uuid(),
    question: ask,
    confidence: Math.round(100 * confidence + 4 * ((turn % 5) - 2) * Number(Boolean(cited))) / 100,
    text: answer,
    locale: 'en',
    isHelpful,
    searchText: searchTextOf([ask, answer]),
  };
  if (!cited) return { ...common, kind: 'UNSURE' as const, citations: [] };

  const { id: articleId, currentVersion: version, title, slug, locale, excerpt: passage } = cited;
  const isCached = turn % 4 === 0;
  return {
    ...common,
    kind: 'WRITTEN' as const,
    citations: [{ number: 1, articleId, version, title, slug, locale, heading: null, passage }],
    model: 'sample-model',
    isCached,
    ...(!isCached && { inputTokens: 1400, outputTokens: 80, cost: '0.0054' }),
  };
}

function play(
  rows: Rows,
  step: SampleStep,
  place: Place,
  turn: number,
  articles: Map<string, Article>,
): void {
  const record = (event: NewRow<'HelpEvent'>) => rows.events.push({ ...place, ...event });

  if ('search' in step) record({ kind: 'SEARCHED', query: step.search, resultCount: step.results });
  if ('escalate' in step) record({ kind: 'ESCALATED', source: step.escalate });
  if ('ask' in step) {
    const answer = answerTo(step, turn, articles.get(step.cite ?? ''));
    const { id: answerId, isHelpful } = answer;
    rows.answers.push({ ...place, ...answer });
    record({ kind: 'QUESTION_ASKED', query: step.ask });
    record({ kind: 'ANSWERED', answerId, resultCount: answer.citations.length });
    if (isHelpful !== undefined) record({ kind: 'HELPFUL_RATED', answerId, isHelpful });
  }

  const article = 'read' in step && articles.get(step.read);
  if (!article) return;
  const { id: articleId, currentVersion: version } = article;
  const { source, isHelpful, comment } = step;
  record({ kind: 'ARTICLE_VIEWED', articleId, source });
  if (isHelpful === undefined) return;

  record({ kind: 'HELPFUL_RATED', articleId, isHelpful });
  // A comment goes with the latest vote that has it, so that none is there twice.
  const earlier = comment && rows.votes.find((vote) => vote.comment === comment);
  if (earlier) Object.assign(earlier, { comment: null, searchText: '' });
  const searchText = searchTextOf([comment]);
  rows.votes.push({ articleId, version, isHelpful, comment, searchText, createdAt: place.createdAt });
}

/** When each visit began: more of them lately, and few at weekends. */
function startsBefore(now: Date): number[] {
  return Array.from({ length: DAYS }, (_, index) => {
    const start = now.getTime() - (DAYS - 1 - index) * DAY - 5 * HOUR;
    const isWeekend = new Date(start).getUTCDay() % 6 === 0;
    const count = isWeekend ? 1 : 3 + Math.floor(index / 12) + ((index * 5) % 3);
    return Array.from({ length: count }, (_, place) => start + (place * HOUR) / 2);
  }).flat();
}

/** Six weeks of visits to the articles that are given by their keys, with the views and votes that they left. */
export async function addSampleVisits(tx: Transaction, articles: Map<string, Article>): Promise<void> {
  const rows: Rows = { events: [], answers: [], votes: [] };
  const now = tx.clock.now();

  for (const [turn, start] of startsBefore(now).entries()) {
    const { route, steps } = BY_WEIGHT[(turn * STRIDE) % BY_WEIGHT.length] as SampleVisit;
    const segment = SEGMENTS[(turn + Math.floor(turn / BY_WEIGHT.length)) % SEGMENTS.length] ?? null;
    const at = (step: number) => ({
      visitId: `sample-${turn + 1}`,
      route,
      segment,
      createdAt: new Date(start + step * 20 * SECOND),
    });
    rows.events.push({ ...at(0), kind: 'OPENED' });
    for (const [index, step] of steps.entries()) play(rows, step, at(index + 1), turn, articles);
  }
  await tx.db.helpEvent.createMany({ data: rows.events });
  await tx.db.helpAnswer.createMany({ data: rows.answers });
  await tx.db.articleFeedback.createMany({ data: rows.votes });

  for (const { id } of articles.values()) {
    const views = rows.events.filter(({ kind, articleId }) => kind === 'ARTICLE_VIEWED' && articleId === id);
    const votes = rows.votes.filter(({ articleId }) => articleId === id);
    if (views.length === 0) continue;
    const helpfulCount = votes.filter(({ isHelpful }) => isHelpful).length;
    await tx.db.article.update({
      where: { id },
      data: {
        publishedAt: new Date(now.getTime() - 365 * DAY),
        viewCount: views.length,
        helpfulCount,
        unhelpfulCount: votes.length - helpfulCount,
        // The counts are of the votes since the last review.
        ...(votes.length > 0 && { reviewedAt: new Date(now.getTime() - DAYS * DAY) }),
      },
    });
  }
}
