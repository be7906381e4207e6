import { afterEach, describe, expect, test } from 'vitest';
import { DAY, SECOND } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';
import { helpCentreOf } from '../../harness/knowledge.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });
afterEach(() => desk.clock.reset());

const insightsOf = async ({ owner }, selection, filter) =>
  (
    await owner.run(
      `query ($filter: HelpInsightsFilter) { helpInsights(filter: $filter) { ${selection} } }`,
      {
        filter,
      },
    )
  ).helpInsights;

/** Writes a visit's events and answers, twenty seconds apart unless a step gives its own `pause`. */
async function addVisit({ system }, visitId, segment, start, steps) {
  let time = Date.parse(start);
  for (const { pause = 20, answer, ...event } of steps) {
    time += pause * SECOND;
    const place = { visitId, segment, createdAt: new Date(time) };
    if (answer) await system.db.helpAnswer.create({ data: { ...place, text: '', citations: [], ...answer } });
    else await system.db.helpEvent.create({ data: { ...place, ...event } });
  }
}

const opened = { kind: 'OPENED' };
const escalated = { kind: 'ESCALATED' };
const searched = (query, resultCount, pause) => ({ kind: 'SEARCHED', query, resultCount, pause });
const viewed = (articleId, source = 'search') => ({ kind: 'ARTICLE_VIEWED', articleId, source });
const rated = (articleId, isHelpful) => ({ kind: 'HELPFUL_RATED', articleId, isHelpful });
const answered = (question, kind, confidence, rest) => ({ answer: { question, kind, confidence, ...rest } });

/** Brussels is two hours ahead of UTC in June. 3 June 2024 is a Monday. */
async function busyWeek() {
  const organization = await desk.createOrganization({ timeZone: 'Europe/Brussels' });
  const publish = async (title) =>
    (await organization.owner.create('Article', { title, content: { text: 'Text' }, status: 'PUBLISHED' }))
      .id;
  const [vpn, toner] = [await publish('VPN'), await publish('Toner')];
  const visit = (...values) => addVisit(organization, ...values);

  await visit('too early', 'pro', '2024-06-02T21:50:00Z', [searched('early', 0), escalated]);
  await visit('typist', 'pro', '2024-06-02T22:10:00Z', [
    opened,
    searched('vp', 0),
    searched('VPN', 2, 1),
    viewed(vpn),
    rated(vpn, true),
    viewed(vpn, 'recent'),
  ]);
  await visit('over midnight', 'pro', '2024-06-03T21:59:00Z', [
    searched('vpn', 2),
    viewed(vpn),
    { ...rated(vpn, false), pause: 60 },
    escalated,
    viewed(toner, 'tree'),
  ]);
  await visit('lost', 'free', '2024-06-04T10:00:00Z', [
    searched('vpn', 2),
    searched('Email  signature', 0),
    answered('How do I change my email signatures?', 'UNSURE', 0.1),
  ]);
  await visit('asker', 'free', '2024-06-05T10:00:00Z', [
    answered('Toner?', 'WRITTEN', 1, { inputTokens: 900, outputTokens: 100, cost: '0.1', isHelpful: true }),
    answered('More?', 'WRITTEN', 0.7, { inputTokens: 400, outputTokens: 100, cost: '0.2', isHelpful: false }),
    answered('Toner?', 'WRITTEN', 0.9, { isCached: true, isHelpful: true }),
    { kind: 'HELPFUL_RATED', isHelpful: true },
  ]);
  await visit('glance', null, '2024-06-05T11:00:00Z', [opened]);
  await visit(null, null, '2024-06-05T12:00:00Z', [
    searched('email signature', 0),
    searched('email signature', 0, 1),
    searched('webcam', 0),
    searched('vpn', 2),
    viewed(vpn),
  ]);
  await visit('too late', 'pro', '2024-06-05T22:00:00Z', [viewed(toner)]);

  const insights = (selection, filter) =>
    insightsOf(organization, selection, { from: '2024-06-03', to: '2024-06-05', ...filter });
  return { ...organization, vpn, insights };
}

describe('the report', () => {
  test('adds up the days of the organisation, and divides visits by how they ended', async () => {
    const { insights } = await busyWeek();
    const totals = {
      visits: 5,
      deflectedVisits: 2,
      escalatedVisits: 1,
      abandonedVisits: 1,
      deflectionRate: 0.5,
      opens: 2,
      articleViews: 5,
      helpfulVotes: 1,
      unhelpfulVotes: 1,
      helpfulRate: 0.5,
      escalations: 1,
      searches: 8,
      emptySearches: 4,
      clickThroughRate: 2 / 3,
      answers: 4,
      unsureAnswers: 1,
      cachedAnswers: 1,
      answerHelpfulRate: 2 / 3,
      tokens: '1500',
      cost: '0.3',
      costPerAnswer: '0.075',
    };
    expect(await insights(`totals { ${Object.keys(totals).join(' ')} }`)).toEqual({ totals });

    const step = (startsOn, visits, escalatedVisits, escalations) => ({
      startsOn,
      figures: { visits, escalatedVisits, escalations },
    });
    const steps = '{ startsOn figures { visits escalatedVisits escalations } }';
    expect(await insights(`history ${steps} weeks: history(interval: WEEK) ${steps}`)).toEqual({
      history: [step('2024-06-03', 2, 1, 0), step('2024-06-04', 1, 0, 1), step('2024-06-05', 2, 0, 0)],
      weeks: [step('2024-06-03', 5, 1, 1)],
    });

    expect(
      (await insights('bySegment { segment figures { visits deflectionRate cost } }')).bySegment,
    ).toEqual([
      { segment: 'free', figures: { visits: 2, deflectionRate: 0.5, cost: '0.3' } },
      { segment: 'pro', figures: { visits: 2, deflectionRate: 0.5, cost: '0' } },
      { segment: null, figures: { visits: 1, deflectionRate: null, cost: '0' } },
    ]);
    expect(await insights('totals { searches answers }', { segment: 'PRO' })).toEqual({
      totals: { searches: 2, answers: 0 },
    });
  });

  test('ranks articles, searches and what found no answer', async () => {
    const { owner, vpn, insights } = await busyWeek();
    const report = await insights(`
      topArticles { article { title } views visits escalationRate helpfulRate }
      topSearches(limit: 2) { query searches clickThroughRate }
      topEmptySearches { query emptySearches }
      confidenceBands { from answers unsureAnswers }
      unansweredTopics { title wordings emptySearches unsureAnswers lastAskedAt }`);

    expect(report.topArticles).toEqual([
      { article: { title: 'VPN' }, views: 4, visits: 2, escalationRate: 0.5, helpfulRate: 0.5 },
      { article: { title: 'Toner' }, views: 1, visits: 1, escalationRate: 0, helpfulRate: null },
    ]);
    expect(report.topSearches).toEqual([
      { query: 'vpn', searches: 4, clickThroughRate: 2 / 3 },
      { query: 'email signature', searches: 3, clickThroughRate: null },
    ]);
    expect(report.topEmptySearches).toEqual([
      { query: 'email signature', emptySearches: 3 },
      { query: 'webcam', emptySearches: 1 },
    ]);
    expect(report.confidenceBands.map(({ answers }) => answers)).toEqual([0, 1, 0, 0, 0, 0, 0, 1, 0, 2]);
    expect(report.confidenceBands[1]).toEqual({ from: 0.1, answers: 1, unsureAnswers: 1 });
    expect(report.unansweredTopics).toMatchObject([
      {
        title: 'email signature',
        wordings: ['email signature', 'How do I change my email signatures?'],
        emptySearches: 3,
        unsureAnswers: 1,
        lastAskedAt: '2024-06-05T12:00:21.000Z',
      },
      { title: 'webcam', emptySearches: 1, unsureAnswers: 0 },
    ]);

    await owner.run('mutation ($vpn: ID!) { deleteArticle(id: $vpn) }', { vpn });
    expect((await insights('topArticles { article { title } }')).topArticles).toEqual([
      { article: { title: 'Toner' } },
    ]);
  });

  test('covers the last thirty days by default, and names what is wrong with a period', async () => {
    const organization = await desk.createOrganization();
    desk.clock.set('2099-03-30T12:00:00Z');
    expect(await insightsOf(organization, 'from to totals { visits deflectionRate costPerAnswer }')).toEqual({
      from: '2099-03-01',
      to: '2099-03-30',
      totals: { visits: 0, deflectionRate: null, costPerAnswer: null },
    });

    const refusal = async (filter) =>
      (await organization.owner.request(`{ helpInsights(filter: ${filter}) { history { startsOn } } }`))
        .errors[0].extensions;
    expect(await refusal('{ from: "2099-04-01" }')).toMatchObject({ fields: [{ path: 'filter.to' }] });
    expect(await refusal('{ from: "2090-01-01" }')).toMatchObject({ limit: 'history steps' });
  });
});

test('events and answers are deleted once they are older than the retention, day after day', async () => {
  const [organization, other] = [await desk.createOrganization(), await desk.createOrganization()];
  for (const each of [organization, other]) {
    for (const age of [1, 9.5, 11]) {
      const start = new Date(Date.now() - age * DAY).toISOString();
      await addVisit(each, String(age), null, start, [opened, answered('Why?', 'UNSURE', 0)]);
    }
  }
  async function keptBy({ system: { db } }) {
    await desk.runJobs();
    const ages = async (table) =>
      (await table.findMany()).map(({ visitId }) => Number(visitId)).sort((a, b) => a - b);
    expect(await ages(db.helpAnswer)).toEqual(await ages(db.helpEvent));
    return ages(db.helpEvent);
  }

  await organization.owner.run('mutation { updateWidgetSettings(input: { retentionDays: 10 }) { id } }');
  expect(await keptBy(organization)).toEqual([1, 9.5]);
  desk.clock.advance(DAY + SECOND);
  expect(await keptBy(organization)).toEqual([1]);
  expect(await keptBy(other)).toEqual([1, 9.5, 11]);
  desk.clock.advance(170 * DAY);
  expect(await keptBy(other)).toEqual([1]);
});

describe('events', () => {
  const EVENTS = `query ($filter: HelpEventFilter) {
    helpEvents(filter: $filter, sort: { field: CREATED_AT }) {
      nodes { kind visitId route segment query resultCount source article { title } }
    }
  }`;

  test('come from the widget and from searches of the help centre, and can be listed', async () => {
    const { owner, anonymous, ids } = await helpCentreOf(desk, ['VPN', 'Connect first']);
    const visitor = { visitId: 'v1', route: '/home', segment: 'Pro' };
    for (const event of [opened, searched('<vpn>', 1), viewed(ids[0])]) {
      const response = await anonymous.post(
        '/api/kb/events',
        { visitor, ...event },
        { origin: 'https://a.example' },
      );
      expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([204, '*']);
    }
    await anonymous.fetch('/help/search?q=giraffe');
    await anonymous.fetch('/help/suggestions?q=gir');

    const listed = async (filter) => (await owner.run(EVENTS, { filter })).helpEvents.nodes;
    expect(await listed()).toMatchObject([
      { kind: 'OPENED', visitId: 'v1', route: '/home', segment: 'pro' },
      { kind: 'SEARCHED', query: '<vpn>', resultCount: 1 },
      { kind: 'ARTICLE_VIEWED', source: 'search', article: { title: 'VPN' } },
      { kind: 'SEARCHED', visitId: null, route: '/help/search', query: 'giraffe', resultCount: 0 },
    ]);
    expect(await listed({ kind: 'SEARCHED', visitId: 'v1' })).toHaveLength(1);
    expect(await listed({ createdBefore: '2020-01-01T00:00:00Z' })).toEqual([]);
    expect(await listed({ createdSince: '2020-01-01T00:00:00Z' })).toHaveLength(4);
  });

  test('are refused when they are incomplete, name a draft, claim a ticket or come too fast', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    const draft = await owner.create('Article', { title: 'Draft', content: { text: 'Text' } });
    async function refusal(event) {
      const response = await anonymous.post('/api/kb/events', event);
      return response.ok ? undefined : (await response.json()).errors[0].extensions;
    }

    expect(await refusal(escalated)).toMatchObject({ code: 'BAD_REQUEST', fields: [{ path: 'kind' }] });
    expect(await refusal(searched('vpn'))).toMatchObject({ fields: [{ path: 'resultCount' }] });
    expect(await refusal(viewed(draft.id))).toMatchObject({ code: 'NOT_FOUND' });
    expect((await owner.run(EVENTS)).helpEvents.nodes).toEqual([]);

    const flood = await Promise.all(Array.from({ length: 121 }, () => refusal(opened)));
    expect(flood.find(Boolean)).toMatchObject({ limit: 'help events a minute' });
  });
});
