import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { HOUR } from '../../../platform/clock.ts';
import { giveServiceNotice } from '../../../subgraphs/support/service-levels/notices.ts';
import { createContractDesk } from '../../harness/contracts.ts';
import { useDesk } from '../../harness/desk.ts';
import { notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
const shifts = [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime: '09:00', endTime: '17:00' }));
const DAYS = { Fri: '04', Sat: '05', Mon: '07', Tue: '08', Wed: '09' };
/** `at('Fri 13:00')`, in Brussels in January 2086. */
const at = (text) => new Date(`2086-01-${DAYS[text.slice(0, 3)]}T${text.slice(4)}+01:00`).toISOString();
/** The clock stands still, so that times can be compared exactly. */
const setTime = (instant) => desk.clock.freeze(instant);
const goTo = (text) => setTime(at(text));
beforeEach(() => goTo('Fri 13:00'));

async function createDesk(level = {}, holidays = []) {
  const help = await createContractDesk(desk);
  const { owner } = help;
  const calendar = await owner.create('BusinessCalendar', {
    name: 'Office',
    timeZone: 'Europe/Brussels',
    shifts,
    holidays,
  });
  const targets = { firstResponseMinutes: 60, resolutionMinutes: 480 };
  return {
    ...help,
    calendar,
    level: await owner.create('ServiceLevel', {
      name: 'Standard',
      calendarId: calendar.id,
      ...targets,
      ...level,
    }),
    addLevel: (name, input) => owner.create('ServiceLevel', { name, ...targets, ...input }),
    answer: (ticket) => help.reply(ticket, 'Here you are.', { contactId: help.contact.id }),
    dueOf: async (ticket) => (await help.read(ticket, 'dueAt')).dueAt,
    levelOf: async (ticket) => (await help.read(ticket, 'serviceLevel { name }')).serviceLevel?.name,
  };
}

async function noticesAt(text, client) {
  goTo(text);
  await desk.runJobs();
  return (await notificationKinds(client)).filter((kind) => /AT_RISK|BREACHED/.test(kind));
}

describe('the clocks', () => {
  it('count business hours, and stop while the ticket waits for its customer', async () => {
    const help = await createDesk();
    const ticket = await help.openTicket({}, 'id dueAt expectedResolutionAt');
    expect(ticket).toMatchObject({ dueAt: at('Fri 14:00'), expectedResolutionAt: at('Mon 13:00') });

    goTo('Fri 16:00');
    await help.reply(ticket, 'Which model?');
    goTo('Mon 10:00');
    expect(
      await help.read(ticket, 'dueAt firstResponseTarget { state } resolutionTarget { state minutesLeft }'),
    ).toEqual({
      dueAt: null,
      firstResponseTarget: { state: 'BREACHED' },
      resolutionTarget: { state: 'PAUSED', minutesLeft: 300 },
    });
    await help.answer(ticket);
    expect(await help.read(ticket, 'dueAt expectedResolutionAt resolutionTarget { dueAt }')).toEqual({
      dueAt: at('Mon 15:00'),
      expectedResolutionAt: at('Mon 15:00'),
      resolutionTarget: { dueAt: at('Mon 15:00') },
    });
  });

  it('skip a holiday, but not an observance', async () => {
    const help = await createDesk({}, [
      { date: '2086-01-07', name: 'Closed' },
      { date: '2086-01-08', name: 'Noted', isObservance: true },
    ]);
    expect((await help.openTicket({}, 'expectedResolutionAt')).expectedResolutionAt).toBe(at('Tue 13:00'));
  });

  it('agree with an hour-by-hour count, whatever order replies, closures and reopenings come in', async () => {
    const help = await createDesk({ calendarId: null, firstResponseMinutes: null, resolutionMinutes: 630 });
    const step = fc.tuple(
      fc.nat(6),
      fc.constantFrom('reply', 'answer', 'note', 'closeTicket', 'reopenTicket'),
    );
    const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
      let [now, left, isOpen, isWaiting, due] = [Date.parse(at('Fri 13:00')), 10.5, true, false, undefined];
      setTime(now);
      const ticket = await help.openTicket();
      for (const [hours, action] of [...steps, [1, 'answer']]) {
        for (let hour = 0; hour < hours; hour++, now += HOUR) {
          if (isOpen && !isWaiting && left-- === 0.5) due = now + HOUR / 2;
        }
        setTime(now);
        if (action === 'answer') await help.answer(ticket);
        else if (action.endsWith('Ticket')) await help.act(action, ticket);
        else await help.reply(ticket, 'Text', { isInternal: action === 'note' });
        if (action === 'reply') isWaiting = isOpen;
        if (action === 'answer' || action === 'closeTicket') isWaiting = false;
        if (action !== 'reply' && action !== 'note') isOpen = action !== 'closeTicket';
      }
      expect(await help.dueOf(ticket)).toBe(new Date(due ?? now + left * HOUR).toISOString());
    });
    await fc.assert(property, { seed: 2086, numRuns: 8 });
  });

  it('give way to a due time that staff set, until they clear it', async () => {
    const help = await createDesk({ firstResponseMinutes: null });
    const ticket = await help.openTicket({ expectedResolutionAt: at('Sat 12:00') });
    await help.reply(ticket, 'Which model?');
    expect(await help.dueOf(ticket)).toBe(at('Sat 12:00'));
    goTo('Fri 14:00');
    await help.answer(ticket);
    expect(await help.dueOf(ticket)).toBe(at('Sat 12:00'));

    const change = async (input) => (await help.agent.update('Ticket', ticket.id, input, 'dueAt')).dueAt;
    expect(await change({ expectedResolutionAt: null })).toBe(at('Mon 14:00'));
    expect(await change({ openedAt: at('Fri 10:00') })).toBe(at('Mon 11:00'));
  });

  it('leave out merged and invoicing tickets, and run again when a merge brings in a question', async () => {
    const help = await createDesk();
    const [waiting, unanswered] = [await help.openTicket(), await help.openTicket()];
    await help.reply(waiting, 'Which model?');
    goTo('Fri 15:00');
    await help.merge(unanswered, waiting);
    expect(await help.dueOf(waiting)).toBe(at('Mon 15:00'));
    expect(await help.read(unanswered, 'dueAt serviceLevel { id }')).toEqual({
      dueAt: null,
      serviceLevel: null,
    });

    await help.addContract();
    const invoicing = await help.agent.create('InvoicingTicket', {
      customerId: help.customer.id,
      minutes: 30,
    });
    expect(await help.levelOf(invoicing)).toBeUndefined();
  });
});

describe('levels', () => {
  it('match by contract, then contract type, then priority, and follow the ticket', async () => {
    const help = await createDesk();
    const { High, Low } = await help.idsOf('ticketPriorities');
    const ticket = await help.openTicket();
    const type = await help.owner.create('SupportContractType', { name: 'Gold' });
    const [plain, gold, own] = [
      await help.addContract(),
      await help.addContract({ typeId: type.id }),
      await help.addContract({ typeId: type.id }),
    ];
    await help.addLevel('High', { priorityId: High });
    await help.addLevel('Gold', { contractTypeId: type.id });
    await help.addLevel('Gold low', { contractTypeId: type.id, priorityId: Low });
    await help.addLevel('Own', { contractId: own.id });

    for (const [priorityId, contractId, name] of [
      [High, null, 'High'],
      [High, gold.id, 'Gold'],
      [Low, gold.id, 'Gold low'],
      [Low, own.id, 'Own'],
      [Low, plain.id, 'Standard'],
    ]) {
      const changed = await help.agent.update(
        'Ticket',
        ticket.id,
        { priorityId, contractId },
        'serviceLevel { name }',
      );
      expect(changed.serviceLevel.name).toBe(name);
    }
    await desk.runJobs();
    await help.owner.update('SupportContract', plain.id, { typeId: type.id });
    await desk.runJobs();
    expect(await help.levelOf(ticket)).toBe('Gold low');
  });

  it('retime open tickets when they or their calendar change, and leave closed ones alone', async () => {
    const help = await createDesk();
    const [open, closed] = [await help.openTicket(), await help.openTicket({ close: true })];
    const resolutions = async () => {
      await desk.runJobs();
      const read = await Promise.all(
        [open, closed].map((ticket) => help.read(ticket, 'expectedResolutionAt')),
      );
      return read.map(({ expectedResolutionAt }) => expectedResolutionAt);
    };
    await help.owner.update('ServiceLevel', help.level.id, { resolutionMinutes: 600 });
    expect(await resolutions()).toEqual([at('Mon 15:00'), at('Mon 13:00')]);
    await help.owner.update('BusinessCalendar', help.calendar.id, {
      holidays: [{ date: '2086-01-07', name: 'Off' }],
    });
    await help.reply(closed, 'A late word.');
    expect(await resolutions()).toEqual([at('Tue 15:00'), at('Mon 13:00')]);

    await expect(help.act('deleteServiceLevel', help.level, '', help.owner)).rejects.toThrow('Switch it off');
    await help.act('deleteTicket', closed, '', help.owner);
    await help.act('deleteServiceLevel', help.level, '', help.owner);
    expect(await help.read(open, 'dueAt serviceLevel { id }')).toEqual({
      dueAt: at('Fri 17:00'),
      serviceLevel: null,
    });
  });

  it('refuse what cannot work, by field', async () => {
    const help = await createDesk();
    const { owner } = help;
    const type = await owner.create('SupportContractType', { name: 'Gold' });
    const minute = [{ dayOfWeek: 1, startTime: '09:00', endTime: '09:01' }];
    const brief = await owner.create('BusinessCalendar', { name: 'Brief', timeZone: 'UTC', shifts: minute });
    for (const [input, path, message] of [
      [{}, 'priorityId', 'Standard already applies'],
      [{ firstResponseMinutes: 481 }, 'firstResponseMinutes', 'longer than'],
      [{ contractId: (await help.addContract()).id, contractTypeId: type.id }, 'contractTypeId', 'not both'],
      [{ calendarId: brief.id }, 'resolutionMinutes', 'five years'],
    ]) {
      const error = await owner.failToCreate('ServiceLevel', {
        name: 'Other',
        resolutionMinutes: 480,
        ...input,
      });
      expect(error).toMatchObject({ paths: [path], message: expect.stringContaining(message) });
    }
    expect(
      (await owner.failToCreate('BusinessCalendar', { name: 'Never', timeZone: 'UTC', shifts: [] })).paths,
    ).toEqual(['shifts']);
    await expect(help.act('deleteBusinessCalendar', help.calendar, '', owner)).rejects.toThrow(
      'used by service levels',
    );
  });
});

describe('notices', () => {
  it('warn the assignee before a breach and tell them of it, once each, and never during a pause', async () => {
    const help = await createDesk();
    const { agent } = help;
    const ticket = await help.openTicket({ assigneeId: agent.id });
    await giveServiceNotice.run(help.system, ticket);
    expect(await noticesAt('Fri 13:47', agent)).toEqual([]);
    goTo('Fri 13:48');
    await Promise.all([1, 2, 3].map(() => giveServiceNotice.run(help.system, ticket)));
    expect(await noticesAt('Fri 13:48', agent)).toEqual(['FIRST_RESPONSE_AT_RISK']);
    expect(await help.read(ticket, 'isAtRisk')).toEqual({ isAtRisk: true });
    expect(await noticesAt('Fri 14:00', agent)).toEqual([
      'FIRST_RESPONSE_AT_RISK',
      'FIRST_RESPONSE_BREACHED',
    ]);

    await help.reply(ticket, 'Which model?');
    expect(await noticesAt('Tue 09:00', agent)).toHaveLength(2);
    await help.answer(ticket);
    expect((await noticesAt('Tue 14:24', agent)).slice(2)).toEqual(['RESOLUTION_AT_RISK']);
    expect((await noticesAt('Tue 16:00', agent)).slice(3)).toEqual(['RESOLUTION_BREACHED']);
    await help.act('closeTicket', ticket);
    await help.act('reopenTicket', ticket);
    expect(await noticesAt('Wed 16:00', agent)).toHaveLength(4);
    expect(await noticesAt('Wed 16:00', help.owner)).toEqual([]);
  });

  it('go to the team, or else the admins, and skip a warning that comes too late', async () => {
    const help = await createDesk();
    const team = await help.owner.create('Team', { name: 'Desk', memberIds: [help.agent.id] });
    await help.openTicket({ teamId: team.id });
    await help.openTicket();
    expect(await noticesAt('Fri 15:00', help.agent)).toEqual(['FIRST_RESPONSE_BREACHED']);
    expect(await noticesAt('Fri 15:00', help.owner)).toEqual(['FIRST_RESPONSE_BREACHED']);
  });
});

it('gives the queues and the reports the same verdicts as the tickets', async () => {
  const help = await createDesk();
  const opened = {};
  for (const subject of ['paused', 'ignored', 'slow', 'closed while waiting'])
    opened[subject] = await help.openTicket({ subject });
  goTo('Fri 13:30');
  for (const subject of ['paused', 'slow', 'closed while waiting'])
    await help.reply(opened[subject], 'Hello.');
  await help.answer(opened.slow);
  goTo('Wed 10:00');
  await help.reply(opened.slow, 'Sorry for the wait.');
  await help.act('closeTicket', opened['closed while waiting']);

  const data = await help.owner.run(`{
    ticketCounts { overdue }
    overdue: tickets(filter: { isOverdue: true }, sort: { field: DUE_AT }) { nodes { subject } }
    all: tickets(sort: { field: DUE_AT }) { nodes { isOverdue resolutionTarget { state } } }
    ticketInsights { byServiceLevel { name figures {
      closedInTime firstResponsesMet firstResponsesMissed firstResponseAttainment resolutionsMet resolutionsMissed } } }
  }`);
  expect(data.ticketCounts.overdue).toBe(2);
  expect(data.overdue.nodes).toEqual([{ subject: 'ignored' }, { subject: 'slow' }]);
  expect(
    data.all.nodes.map(({ isOverdue, resolutionTarget }) => [isOverdue, resolutionTarget.state]),
  ).toEqual([
    [true, 'BREACHED'],
    [true, 'BREACHED'],
    [false, 'PAUSED'],
    [false, 'MET'],
  ]);
  const figures = {
    closedInTime: 1,
    firstResponsesMet: 3,
    firstResponsesMissed: 1,
    firstResponseAttainment: 0.75,
  };
  expect(data.ticketInsights.byServiceLevel).toEqual([
    { name: 'Standard', figures: { ...figures, resolutionsMet: 1, resolutionsMissed: 2 } },
  ]);
});

it('reads the targets of many tickets with as many statements as those of one', async () => {
  const help = await createDesk();
  for (let count = 0; count < 5; count++) await help.openTicket();
  await desk.runJobs();
  const statementsFor = async (first) => {
    const fields =
      'serviceLevel { calendar { name } } firstResponseTarget { minutesLeft } resolutionTarget { minutesLeft }';
    const statements = await desk.statementsDuring(() =>
      help.owner.run(`{ tickets(first: ${first}) { nodes { ${fields} } } }`),
    );
    return statements.filter((text) => text.includes('support')).length;
  };
  const one = await statementsFor(1);
  expect(one).toBeGreaterThan(2);
  expect(await statementsFor(5)).toBe(one);
});
