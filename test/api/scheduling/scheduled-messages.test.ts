import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { fromNow, HOUR } from '../../../platform/clock.ts';
import { Desk, useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds, upload } from '../../harness/support.ts';

const desk = useDesk({ RATE_LIMITS: 'on' });
afterEach(() => desk.clock.reset());

const SEND_NOW = 'mutation ($id: ID!) { sendScheduledMessageNow(id: $id) { status } }';
const CANCEL = 'mutation ($id: ID!) { cancelScheduledMessage(id: $id) { status } }';
const inHours = (hours) => fromNow(desk.clock, hours * HOUR).toISOString();
const query = (text, values) => desk.services.database.pool.query(text, values);
const jobsOf = async ({ id }) =>
  (await query('select * from graphile_worker.jobs where key like $1', [`%:${id}`])).rows;
const wake = async (scheduled) =>
  query('select graphile_worker.reschedule_jobs($1, run_at => now())', [
    (await jobsOf(scheduled)).map(({ id }) => id),
  ]);

async function pass(hours) {
  desk.clock.advance(hours * HOUR);
  await desk.runJobs();
}

async function setUp() {
  const helpdesk = await createHelpdesk(desk);
  const ticket = await helpdesk.openTicket();
  const inputOf = (input) => ({
    ticketId: ticket.id,
    content: { text: 'Later' },
    sendAt: inHours(1),
    ...input,
  });
  const stateOf = async ({ id }, fields = 'status') =>
    (await helpdesk.owner.run(`{ scheduledMessage(id: "${id}") { ${fields} } }`)).scheduledMessage;
  return {
    ...helpdesk,
    ticket,
    stateOf,
    statusOf: async (scheduled) => (await stateOf(scheduled)).status,
    schedule: (input) => helpdesk.agent.create('ScheduledMessage', inputOf(input)),
    refusal: (input) => helpdesk.agent.failToCreate('ScheduledMessage', inputOf(input)),
    textsOn: async (on = ticket) =>
      (await helpdesk.read(on, 'messages(first: 100) { nodes { content { text } } }')).messages.nodes.map(
        ({ content }) => content.text,
      ),
  };
}

describe('a scheduled message', () => {
  it('is posted and mailed at its time as its author, with files that outlast an unused upload', async () => {
    const { agent, contact, ticket, schedule, stateOf, textsOn, outbox, read } = await setUp();
    const file = await upload(agent, 'steps.txt', 'One');
    const input = { sendAt: inHours(1000), attachmentIds: [file.id], close: true, idempotencyKey: 'once' };
    const scheduled = await schedule(input);
    expect(await schedule(input)).toEqual(scheduled);
    await schedule({ sendAt: inHours(999.5), isInternal: true, content: { text: '<b>Note</b>' } });
    await pass(999);
    expect([await textsOn(), await outbox()]).toEqual([[], []]);

    await pass(0.6);
    await pass(1);

    expect(
      await stateOf(scheduled, 'status sentAt message { author { id } attachments { filename } }'),
    ).toEqual({
      status: 'SENT',
      sentAt: expect.any(String),
      message: { author: { id: agent.id }, attachments: [{ filename: 'steps.txt' }] },
    });
    expect(await textsOn()).toEqual(['<b>Note</b>', 'Later']);
    expect(await outbox()).toMatchObject([{ recipients: [contact.email] }]);
    expect(await read(ticket, 'isOpen')).toEqual({ isOpen: false });
  });

  it('goes out as it was last edited, and not at all once cancelled', async () => {
    const { agent, schedule, textsOn } = await setUp();
    const [edited, cancelled] = [await schedule(), await schedule()];
    await agent.update('ScheduledMessage', edited.id, { content: { text: 'Edited' }, sendAt: inHours(3) });
    await agent.run(CANCEL, cancelled);
    await pass(2);
    expect(await textsOn()).toEqual([]);

    await pass(2);
    expect(await textsOn()).toEqual(['Edited']);
    expect((await agent.fail(CANCEL, edited)).code).toBe('CONFLICT');
    expect((await agent.failToUpdate('ScheduledMessage', edited.id, { sendAt: inHours(1) })).code).toBe(
      'CONFLICT',
    );
    expect((await agent.fail(SEND_NOW, cancelled)).code).toBe('CONFLICT');
  });

  it("names at once what could not be sent, and refuses changes to someone else's", async () => {
    const { agent, owner, schedule, refusal, system } = await setUp();
    const attachmentIds = [(await upload(agent, 'a.txt', 'A')).id];
    const scheduled = await schedule({ attachmentIds });

    for (const [input, code, path] of [
      [{ sendAt: inHours(-1) }, 'BAD_REQUEST', 'sendAt'],
      [{ content: { text: ' ' } }, 'BAD_REQUEST', 'content'],
      [{ isInternal: true, cc: ['a@b.example'] }, 'BAD_REQUEST', 'cc'],
      [{ attachmentIds }, 'BAD_REQUEST', 'attachmentIds'],
      [{ ticketId: scheduled.id }, 'NOT_FOUND', 'ticketId'],
    ])
      expect(await refusal(input)).toMatchObject({ code, paths: [path] });
    expect(await system.db.scheduledMessage.count()).toBe(1);
    for (const operation of [SEND_NOW, CANCEL])
      expect((await owner.fail(operation, scheduled)).code).toBe('FORBIDDEN');
    expect((await owner.failToUpdate('ScheduledMessage', scheduled.id, { close: true })).code).toBe(
      'FORBIDDEN',
    );
  });

  it('is cancelled, if it asks to be, when the customer writes after it was scheduled', async () => {
    const { agent, ticket, contact, reply, schedule, stateOf, statusOf } = await setUp();
    const [polite, firm] = [await schedule({ cancelOnCustomerReply: true }), await schedule()];
    await reply(ticket, 'Solved!', { contactId: contact.id });
    const later = await schedule({ cancelOnCustomerReply: true });
    await reply(ticket, 'From staff');
    await desk.runJobs();
    expect(await stateOf(polite, 'status isCancelledByCustomer')).toEqual({
      status: 'CANCELLED',
      isCancelledByCustomer: true,
    });

    await pass(2);
    expect([await statusOf(firm), await statusOf(later)]).toEqual(['SENT', 'SENT']);
    expect(await notificationKinds(agent)).toEqual(['SCHEDULED_MESSAGE_CANCELLED']);
  });

  it('looks for a merge and for the customer again when it is due, in case no listener has run', async () => {
    const { system, ticket, contact, openTicket, reply, schedule, statusOf, textsOn } = await setUp();
    const [polite, firm] = [await schedule({ cancelOnCustomerReply: true }), await schedule()];
    const target = await openTicket();
    const message = await reply(target, 'Solved!');
    // Written past the API, so that there is no event.
    await system.db.message.update({ where: message, data: { isFromCustomer: true, contactId: contact.id } });
    await system.db.ticket.update({ where: { id: ticket.id }, data: { mergedIntoId: target.id } });
    await pass(2);

    expect([await statusOf(polite), await statusOf(firm)]).toEqual(['CANCELLED', 'SENT']);
    expect(await textsOn(target)).toEqual(['Solved!', 'Later']);
  });

  it('follows a merged ticket, fails with a deleted one, and can then go to another', async () => {
    const { agent, owner, ticket, openTicket, read, act, schedule, stateOf, textsOn } = await setUp();
    const [scheduled, target, other] = [await schedule(), await openTicket(), await openTicket()];
    await owner.run(`mutation { mergeTickets(id: "${ticket.id}", intoId: "${target.id}") { id } }`);
    await desk.runJobs();
    expect((await read(target, 'scheduledMessages { nodes { id } }')).scheduledMessages.nodes).toEqual([
      scheduled,
    ]);

    await act('deleteTicket', target, '', owner);
    await pass(2);
    expect(await stateOf(scheduled, 'status error ticket { id }')).toEqual({
      status: 'FAILED',
      error: 'The ticket was deleted.',
      ticket: null,
    });
    expect(await notificationKinds(agent)).toEqual(['SCHEDULED_MESSAGE_FAILED']);

    await agent.update('ScheduledMessage', scheduled.id, { ticketId: other.id, sendAt: inHours(1) });
    await pass(2);
    expect(await textsOn(other)).toEqual(['Later']);
  });

  it('fails for a deactivated author, tells the admins, and lets them clear it away', async () => {
    const { agent, owner, act, schedule, stateOf, textsOn } = await setUp();
    const scheduled = await schedule();
    await act('deactivateUser', agent, 'id', owner);
    await pass(2);

    expect(await stateOf(scheduled, 'status error')).toEqual({
      status: 'FAILED',
      error: 'This user is deactivated.',
    });
    expect(await textsOn()).toEqual([]);
    expect(await notificationKinds(owner)).toEqual(['SCHEDULED_MESSAGE_FAILED']);
    expect((await owner.run(CANCEL, scheduled)).cancelScheduledMessage.status).toBe('CANCELLED');
  });

  it('is tried again after a fault', async () => {
    const { schedule, statusOf, textsOn } = await setUp();
    const scheduled = await schedule();
    await query('alter table support.messages add constraint fault check (false) not valid');
    desk.clock.advance(2 * HOUR);
    await wake(scheduled);
    await expect.poll(async () => (await jobsOf(scheduled))[0].last_error).not.toBeNull();
    expect(await statusOf(scheduled)).toBe('SCHEDULED');

    await query('alter table support.messages drop constraint fault');
    await wake(scheduled);
    await expect.poll(() => statusOf(scheduled)).toBe('SENT');
    expect(await textsOn()).toEqual(['Later']);
  });

  it("waits for the author's limit of messages a minute, and outlasts a restart", async () => {
    const { agent, schedule, statusOf, textsOn } = await setUp();
    const scheduled = await schedule();
    const attempt = () => agent.failToCreate('Message', { ticketId: scheduled.id, content: { text: 'x' } });
    await Promise.all(Array.from({ length: 100 }, attempt));
    expect((await attempt()).limit).toBe('messages a minute');
    await pass(2);
    expect(await statusOf(scheduled)).toBe('SCHEDULED');

    // The counts are in memory, so a restart ends the minute.
    await desk.restart();
    await pass(0.1);
    expect(await textsOn()).toEqual(['Later']);
  });

  it('is posted once, or not at all if a cancel won, when two workers, send now and cancel race', async () => {
    const second = await new Desk().start({ ...desk.environment, PORT: '0' });
    onTestFinished(() => second.server.stop());
    const { agent, schedule, statusOf, textsOn } = await setUp();
    const elsewhere = second.client({ headers: { authorization: agent.authorization } });
    const all = [];
    for (let index = 0; index < 12; index++) all.push(await schedule({ content: { text: `M${index}` } }));
    for (const { clock } of [desk, second]) clock.advance(2 * HOUR);

    const rivals = [[], [SEND_NOW, SEND_NOW], [CANCEL], [SEND_NOW, CANCEL]];
    const answers = await Promise.all(
      all.map(async (scheduled, index) => {
        await wake(scheduled);
        await query(`select pg_notify('jobs:insert', '{"count":4}')`);
        return Promise.all(
          rivals[index % 4].map((operation, side) => [agent, elsewhere][side].request(operation, scheduled)),
        );
      }),
    );
    await desk.runJobs();

    const codes = answers
      .flat()
      .flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code));
    expect(codes.filter((code) => code !== 'CONFLICT')).toEqual([]);
    const wasCancelled = answers.map((some) => some.some(({ data }) => data?.cancelScheduledMessage));
    expect(await Promise.all(all.map(statusOf))).toEqual(
      wasCancelled.map((won) => (won ? 'CANCELLED' : 'SENT')),
    );
    expect((await textsOn()).sort()).toEqual(
      wasCancelled.flatMap((won, index) => (won ? [] : `M${index}`)).sort(),
    );
  });
});
