import { writeFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/node';
import { extractText } from 'unpdf';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { sendTeamReports } from '../../../subgraphs/support/reports/team-reports.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { configure, createHelpdesk, ratingLinks } from '../../harness/support.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });
afterEach(() => desk.clock.reset());

const SUBJECT = '=2+3 Échéance à Łódź, Ελλάδα & <Москва>';
let help, team, first, second;

/** In Brussels, the first ticket opens on 1 January 2025 at 00:30, and the second on 3 March. */
beforeAll(async () => {
  help = await createHelpdesk(desk, { timeZone: 'Europe/Brussels' });
  const { owner, agent, customer } = help;
  await configure(help, { isRatingOn: true });
  team = await owner.create('Team', { name: 'Field' });
  await owner.create('SupportContract', { customerId: customer.id, name: 'Care', initialPoints: '10' });
  const work = (ticket, minutes, more) =>
    agent.create('TimeSegment', { ticketId: ticket.id, minutes, ...more });

  desk.clock.set('2024-12-31T23:30:00Z');
  first = await help.openTicket({
    subject: SUBJECT,
    teamId: team.id,
    assigneeId: agent.id,
    openedAt: '2024-12-31T23:30:00Z',
  });
  await help.reply(first, 'Secret remark', { isInternal: true });
  desk.clock.set('2025-01-01T00:00:00Z');
  await help.reply(first, 'On it.');
  for (const description of ['+3220000000', 'Deuxième', 'Bell\u0007']) await work(first, 20, { description });
  desk.clock.set('2025-01-01T01:30:00Z');
  await help.act('closeTicket', first);
  await desk.anonymous.fetch((await ratingLinks(help))[0], { method: 'POST', body: 'score=4' });

  desk.clock.set('2025-03-03T09:00:00Z');
  second = await help.openTicket({
    priorityId: (await help.idsOf('ticketPriorities')).High,
    openedAt: '2025-03-03T09:00:00Z',
  });
  await agent.run(
    `mutation { mergeTickets(id: "${(await help.openTicket()).id}", intoId: "${second.id}") { id } }`,
  );
  await agent.create('InvoicingTicket', { customerId: customer.id, minutes: 30 });
  desk.clock.set('2025-03-03T10:30:00Z');
  await help.reply(second, 'Looking.');
  await work(second, 45, { isChargeable: false });
  desk.clock.reset();
});

describe('insights', () => {
  const insights = async (filter, selection, client = help.owner) =>
    (
      await client.run(
        `query ($filter: TicketInsightsFilter) { ticketInsights(filter: $filter) { ${selection} } }`,
        { filter },
      )
    ).ticketInsights;

  it('count requests, leaving out merged tickets, and only the time of invoicing tickets', async () => {
    const expected = {
      ...{ opened: 2, stillOpen: 1, closed: 1, closedInTime: 1, averageMessages: 2 },
      ...{
        averageFirstResponseMinutes: expect.closeTo(60, 0),
        medianFirstResponseMinutes: expect.closeTo(60, 0),
      },
      ...{
        averageResolutionMinutes: expect.closeTo(120, 0),
        medianResolutionMinutes: expect.closeTo(120, 0),
      },
      ...{ ratings: 1, ratingsByScore: [0, 0, 0, 1, 0], averageRating: 4 },
      ...{ minutesWorked: 135, averageMinutesWorked: 45, points: '1.5' },
    };
    expect(await insights({}, `totals { ${Object.keys(expected)} }`)).toEqual({ totals: expected });
  });

  it("follow the organisation's days, and fill in empty steps", async () => {
    const step = '{ startsOn figures { opened minutesWorked } }';
    const { history, years } = await insights(
      { from: '2024-12-15', to: '2025-03-02' },
      `history ${step} years ${step}`,
    );
    const flat = ({ startsOn, figures }) => [startsOn, figures.opened, figures.minutesWorked];
    expect(history.map(flat)).toEqual([
      ['2024-12-01', 0, 0],
      ['2025-01-01', 1, 60],
      ['2025-02-01', 0, 0],
      ['2025-03-01', 0, 0],
    ]);
    expect(flat(years[0])).toEqual(['2025-01-01', 2, 135]);
    const weeks = await insights({ from: '2025-01-01', to: '2025-01-06' }, `history(interval: WEEK) ${step}`);
    expect(weeks.history.map(flat)).toEqual([
      ['2024-12-30', 1, 60],
      ['2025-01-06', 0, 0],
    ]);
  });

  it('group and filter', async () => {
    const dimensions = ['Status', 'Priority', 'Category', 'Team', 'Assignee', 'Customer'];
    const groups = await insights(
      {},
      dimensions.map((name) => `by${name} { name figures { opened } }`).join(' '),
    );
    const counts = Object.values(groups).map((list) =>
      Object.fromEntries(list.map(({ name, figures }) => [name, figures.opened])),
    );
    expect(counts).toEqual([
      { 'Waiting for customer': 2, New: 0 },
      { Normal: 1, High: 1 },
      { General: 2 },
      { Field: 1, null: 1 },
      { 'Test agent': 1, null: 1 },
      { Bakery: 2 },
    ]);
    expect(await insights({ teamId: team.id }, 'totals { opened points }')).toEqual({
      totals: { opened: 1, points: '1' },
    });
  });

  it('show another organisation nothing, and refuse ranges that make no sense', async () => {
    const { owner } = await desk.createOrganization();
    expect(
      await insights(
        { customerId: help.customer.id },
        'totals { opened averageRating } byTeam { name } years { startsOn }',
        owner,
      ),
    ).toEqual({
      totals: { opened: 0, averageRating: null },
      byTeam: [],
      years: [],
    });
    await expect(insights({ from: '2025-02-01', to: '2025-01-31' }, '__typename')).rejects.toThrow(
      'filter.to: This is before',
    );
    await expect(insights({ from: '2000-01-01' }, 'history(interval: DAY) { startsOn }')).rejects.toThrow(
      '1000 history steps',
    );
  });
});

describe("a customer's documents", () => {
  const pathOf = (file, { customer } = help) => `/api/customers/${customer.id}/${file}`;
  async function download(file, from = help) {
    const response = await from.owner.fetch(pathOf(file, from));
    expect(response.status).toBe(200);
    const bytes = Buffer.from(await response.arrayBuffer());
    if (process.env.SCREENSHOTS)
      writeFileSync(`${process.env.SCREENSHOTS}/${file.replace(/(.*)\?(.*)/, '$2-$1')}`, bytes);
    return bytes;
  }
  async function sheetsOf(query) {
    const sheets = await readWorkbook(await download(`tickets.xlsx?${query}`));
    const records = ([heads, ...rows]) =>
      rows.map((row) => Object.fromEntries(heads.map((head, index) => [head, row[index]])));
    return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, records(data)]));
  }
  const pagesOf = async (query, from) =>
    (await extractText(new Uint8Array(await download(`support-report.pdf?${query}`, from)))).text;

  it('export text as text, and numbers and local times as such', async () => {
    const { Tickets, Time } = await sheetsOf('withSegments=true');
    expect(Tickets).toHaveLength(3);
    expect(Tickets[0]).toMatchObject({
      Number: first.number,
      Subject: SUBJECT,
      Minutes: 60,
      Points: 1,
      Billed: false,
      Rating: 4,
      Contract: 'Care',
    });
    expect(Tickets[0].Opened.getTime()).toBeCloseTo(Date.parse('2025-01-01T00:30:00Z'), -3);
    expect(Time.map(({ Description, Points }) => [Description, Points])).toEqual([
      ['+3220000000', 0.333333],
      ['Deuxième', 0.333333],
      ['Bell', 0.333333],
      [null, 0.5],
      [null, 0],
    ]);
    expect(Time[0].Day).toEqual(new Date('2025-01-01'));
  });

  it('hold the tickets that were open on the chosen days', async () => {
    expect(await sheetsOf('to=2024-12-31')).toEqual({ Tickets: [] });
    expect(await sheetsOf('from=2025-01-02&to=2025-03-02')).toEqual({ Tickets: [] });
    expect(await sheetsOf('from=2025-03-04&to=9999-12-31')).toMatchObject({
      Tickets: [{ Number: second.number, Minutes: 0 }],
    });
  });

  it('report a period with its accents, time and points, and without notes', async () => {
    const [page, ...more] = await pagesOf('from=2025-01-01&to=2025-01-31');
    const text = page.replace(/\s+/g, ' ');
    expect(more).toEqual([]);
    for (const part of [SUBJECT, 'Deuxième', 'Care 1.00 8.50', 'Total 1 h 1.00', 'Page 1 of 1'])
      expect(text).toContain(part);
    expect(text).not.toMatch(new RegExp(`Secret|${second.number}`));
  });

  it('break a long report into pages that each have heads, and lose no line', async () => {
    const busy = await createHelpdesk(desk);
    const ticket = await busy.openTicket();
    const lines = Array.from({ length: 150 }, (_, index) => `Étape ${index}.`);
    for (const description of [lines.slice(0, 120).join('\n'), ...lines.slice(120)]) {
      await busy.agent.create('TimeSegment', { ticketId: ticket.id, minutes: 10, description });
    }
    const pages = await pagesOf('long', busy);
    expect(pages.length).toBeGreaterThan(2);
    pages.forEach((page, index) => {
      expect(page).toContain('Day Ticket Work By Time Points');
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    });
    expect(pages.join('\n').match(/Étape \d+\./g)).toEqual(lines);
    expect(pages.at(-1)).toContain('Total 5 h 10 min');
  });

  it('are limited to twenty a minute', async () => {
    const viewer = await help.addUser('VIEWER');
    const answers = await Promise.all(
      Array.from({ length: 21 }, () => viewer.fetch(pathOf('tickets.xlsx?to=2020-01-01'))),
    );
    const refusals = await Promise.all(answers.filter(({ ok }) => !ok).map(errorOf));
    expect(refusals).toMatchObject([{ status: 429, limit: 'customer documents a minute' }]);
  });

  it.each(['tickets.xlsx', 'support-report.pdf'])(
    'keep %s from strangers, and name a wrong date',
    async (file) => {
      const { owner: stranger } = await desk.createOrganization();
      const refusal = async (client, query = '') => errorOf(await client.fetch(pathOf(file + query)));
      expect(await refusal(help.anonymous)).toMatchObject({ status: 401 });
      expect(await refusal(stranger, `?org=${help.slug}`)).toMatchObject({ status: 404 });
      expect(await refusal(help.owner, '?from=2025-02-30')).toMatchObject({ status: 400, paths: ['from'] });
      expect(await refusal(help.owner, '?from=2025-02-02&to=2025-02-01')).toMatchObject({
        status: 400,
        paths: ['to'],
      });
    },
  );
});

describe('team reports', () => {
  async function reporting(teamReportFrequency, since) {
    desk.clock.set(since);
    const office = await createHelpdesk(desk, { timeZone: 'Europe/Brussels' });
    const { id: teamId } = await office.owner.create('Team', { name: 'R&D', memberIds: [office.agent.id] });
    await office.owner.create('Team', { name: 'Idle', memberIds: [office.agent.id] });
    await office.openTicket({ teamId, subject: '<b>Late</b>' });
    await configure(office, { teamReportFrequency, teamReportAddresses: ['lead@staff.example'] });
    async function periodsAt(instant) {
      desk.clock.set(instant);
      await desk.runJobs();
      return (await office.outbox()).map(({ subject }) => subject.replace('Team report for R&D: ', ''));
    }
    return { office, periodsAt };
  }

  it('go out daily at the local hour, across a change of the clocks, once each', async () => {
    const { office, periodsAt } = await reporting('DAILY', '2099-03-28T10:00:00Z');
    expect(await periodsAt('2099-03-29T05:58:00Z')).toEqual([]);
    expect(await periodsAt('2099-03-29T06:00:05Z')).toEqual(['28 Mar 2099']);
    const [mail] = await office.outbox();
    expect(mail.recipients).toEqual([office.agent.email, 'lead@staff.example']);
    expect(mail.text).toMatch(/Tickets opened: 1\n.*Overdue now: 1\n.*<b>Late<\/b>/s);
    expect(mail.html).toContain('&lt;b&gt;Late');

    desk.clock.set('2099-03-30T06:00:05Z');
    await Promise.all([1, 2, 3].map(() => sendTeamReports.run(office.system, null)));
    await configure(office, { teamReportFrequency: 'OFF' });
    expect(await periodsAt('2099-04-02T12:00:00Z')).toEqual(['28 Mar 2099', '29 Mar 2099']);
  });

  it('go out weekly on Monday', async () => {
    const { periodsAt } = await reporting('WEEKLY', '2099-06-03T10:00:00Z');
    expect(await periodsAt('2099-06-07T12:00:00Z')).toEqual([]);
    expect(await periodsAt('2099-06-08T06:00:05Z')).toEqual(['1 Jun 2099 to 7 Jun 2099']);
    expect(await periodsAt('2099-06-14T12:00:00Z')).toHaveLength(1);
  });
});
