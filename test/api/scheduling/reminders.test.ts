import { afterEach, describe, expect, it } from 'vitest';
import { fromNow, HOUR } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const SNOOZE = 'mutation ($id: ID!, $until: DateTime!) { snoozeReminder(id: $id, until: $until) { status } }';
const CANCEL = 'mutation ($id: ID!) { cancelReminder(id: $id) { status } }';
const inHours = (hours) => fromNow(desk.clock, hours * HOUR).toISOString();

async function pass(hours) {
  desk.clock.advance(hours * HOUR);
  await desk.runJobs();
}

async function setUp(settings) {
  const helpdesk = await createHelpdesk(desk, settings);
  const { agent, owner } = helpdesk;
  const ticket = await helpdesk.openTicket();
  return {
    ...helpdesk,
    ticket,
    remind: (input, client = agent) =>
      client.create('Reminder', { ticketId: ticket.id, remindAt: inHours(1), ...input }),
    stateOf: async ({ id }) =>
      (await owner.run('query ($id: ID!) { reminder(id: $id) { status ticket { id } } }', { id })).reminder,
    mails: async () => (await helpdesk.outbox()).filter(({ subject }) => subject.startsWith('Reminder')),
  };
}

describe('a reminder', () => {
  it('is set once when its request is repeated, even after it has come due', async () => {
    const { remind, mails } = await setUp();
    const input = { remindAt: inHours(1), idempotencyKey: 'once' };
    const [first, second] = await Promise.all([remind(input), remind(input)]);
    await pass(2);

    expect([second, await remind(input)]).toEqual([first, first]);
    expect(await mails()).toHaveLength(1);
  });

  it("survives a customer's reply, and arrives once as a live notification and a mail", async () => {
    const { agent, ticket, contact, reply, remind, stateOf, mails } = await setUp();
    const reminder = await remind({ note: '<b>Refund</b>\nBcc: x@y.example' });
    await reply(ticket, 'Any news?', { contactId: contact.id, notifyAssignee: false });
    const live = await agent.subscribe('subscription { notificationReceived { kind title } }');
    await pass(0.9);
    expect((await stateOf(reminder)).status).toBe('PENDING');

    await pass(0.2);
    await pass(2);

    expect((await live.next()).notificationReceived).toEqual({
      kind: 'REMINDER_DUE',
      title: `${ticket.number} Printer: <b>Refund</b>\nBcc: x@y.example`,
    });
    expect((await stateOf(reminder)).status).toBe('SENT');
    expect(await notificationKinds(agent)).toEqual(['REMINDER_DUE']);
    expect(await mails()).toMatchObject([
      { recipients: [agent.email], html: null, text: expect.stringContaining(`/tickets/${ticket.id}/show`) },
    ]);
  });

  it('waits when it is moved or snoozed, comes again when snoozed after it came, and stops when cancelled', async () => {
    const { agent, remind, mails } = await setUp();
    const { id } = await remind();
    await agent.update('Reminder', id, { remindAt: inHours(3) });
    await pass(2);
    expect((await agent.run(SNOOZE, { id, until: inHours(3) })).snoozeReminder.status).toBe('SNOOZED');
    await pass(2);
    expect(await mails()).toHaveLength(0);

    await pass(2);
    expect((await agent.fail(CANCEL, { id })).code).toBe('CONFLICT');
    await agent.run(SNOOZE, { id, until: inHours(1) });
    await pass(2);
    await agent.run(SNOOZE, { id, until: inHours(1) });
    await agent.run(CANCEL, { id });
    await pass(2);

    expect(await mails()).toHaveLength(2);
    expect((await agent.fail(SNOOZE, { id, until: inHours(1) })).code).toBe('CONFLICT');
  });

  it("names bad input, and refuses changes to someone else's", async () => {
    const { agent, owner, ticket, remind } = await setUp();
    const { id } = await remind();
    const refusal = (input) =>
      agent.failToCreate('Reminder', { ticketId: ticket.id, remindAt: inHours(1), ...input });

    expect(await refusal({ remindAt: inHours(-1) })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['remindAt'],
    });
    expect(await refusal({ remindAt: '9999-12-31T00:00:00Z' })).toMatchObject({ paths: ['remindAt'] });
    expect(await refusal({ note: 'x'.repeat(501) })).toMatchObject({ code: 'BAD_REQUEST', paths: ['note'] });
    expect(await refusal({ ticketId: id })).toMatchObject({ code: 'NOT_FOUND', paths: ['ticketId'] });
    expect((await owner.failToUpdate('Reminder', id, { note: 'Mine' })).code).toBe('FORBIDDEN');
    expect((await owner.fail(SNOOZE, { id, until: inHours(2) })).code).toBe('FORBIDDEN');
    expect((await owner.fail(CANCEL, { id })).code).toBe('FORBIDDEN');
  });

  it('is listed by its due time, and by whose it is and whether it is to come', async () => {
    const { agent, owner, remind } = await setUp();
    await remind({ note: 'late', remindAt: inHours(5) });
    await remind({ note: 'early' });
    await remind({ note: 'theirs' }, owner);
    await agent.run(CANCEL, await remind({ note: 'cancelled' }));

    const { reminders } = await agent.run(
      '{ reminders(filter: { isMine: true, isUpcoming: true }) { nodes { note } } }',
    );
    expect(reminders.nodes).toEqual([{ note: 'early' }, { note: 'late' }]);
  });

  it('follows a merged ticket, and is cancelled with a deleted one', async () => {
    const { owner, ticket, openTicket, read, act, remind, stateOf, mails } = await setUp();
    const [reminder, target] = [await remind(), await openTicket()];
    await owner.run(`mutation { mergeTickets(id: "${ticket.id}", intoId: "${target.id}") { id } }`);
    await desk.runJobs();
    expect((await read(target, 'reminders { nodes { id } }')).reminders.nodes).toEqual([reminder]);

    await act('deleteTicket', target, '', owner);
    await pass(2);
    expect(await stateOf(reminder)).toEqual({ status: 'CANCELLED', ticket: null });
    expect(await mails()).toEqual([]);
  });

  it('is not mailed to a deactivated user', async () => {
    const { owner, agent, act, remind, stateOf, mails } = await setUp();
    const reminder = await remind();
    await act('deactivateUser', agent, 'id', owner);
    await pass(2);

    expect((await stateOf(reminder)).status).toBe('CANCELLED');
    expect(await mails()).toEqual([]);
  });
});

it("counts the caller's day from midnight to midnight in the organisation's zone, across a clock change", async () => {
  const { agent, owner, ticket, remind } = await setUp({ timeZone: 'Europe/Brussels' });
  // This Sunday has 25 hours, and ends at 23:00 UTC.
  desk.clock.set('2040-10-27T22:30:00Z');
  for (const at of ['2040-10-27T22:40:00Z', '2040-10-28T22:59:00Z', '2040-10-28T23:00:00Z']) {
    await remind({ remindAt: at });
    await agent.create('ScheduledMessage', { ticketId: ticket.id, content: { text: 'Hello' }, sendAt: at });
  }
  await remind({}, owner);
  await agent.run(`mutation { setMySchedule(input: {
    timeZone: "UTC", shifts: [{ dayOfWeek: 6, startTime: "22:00", endTime: "06:00" }] }) { id } }`);
  desk.clock.set('2040-10-27T22:45:00Z');
  await agent.run('mutation { setMyPresence(input: { status: BUSY }) { status } }');

  const { schedulingOverview } = await agent.run(`{ schedulingOverview {
    reminders { pending dueToday overdue } scheduledMessages { scheduled sendingToday failed }
    availability { isWorking nextShiftEnd } presence { status } } }`);
  expect(schedulingOverview).toEqual({
    reminders: { pending: 3, dueToday: 2, overdue: 1 },
    scheduledMessages: { scheduled: 3, sendingToday: 2, failed: 0 },
    availability: { isWorking: true, nextShiftEnd: '2040-10-28T06:00:00.000Z' },
    presence: { status: 'BUSY' },
  });
});
