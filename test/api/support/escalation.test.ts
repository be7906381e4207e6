import { once } from 'node:events';
import { connect } from 'node:net';
import { afterEach, describe, expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../platform/clock.ts';
import { callSubgraph } from '../../../platform/internal/client.ts';
import { PER_VISITOR } from '../../../subgraphs/knowledge/escalation/escalate.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { createEscalationDesk, textsOf } from '../../harness/escalation.ts';
import { composeMail, notificationKinds, postMail, upload } from '../../harness/support.ts';

// Limits are on, so each test's visitors come from a network address of their own.
const desk = useDesk({ RATE_LIMITS: 'on', TRUSTED_PROXIES: '127.0.0.1' });
afterEach(() => desk.clock.reset());

let addresses = 0;
const elsewhere = () => ({ 'x-forwarded-for': `192.0.2.${++addresses}` });

async function setUp() {
  const help = await createEscalationDesk(desk);
  Object.assign(help.anonymous.headers, elsewhere());
  const merge = (from, into) =>
    help.agent.run('mutation ($id: ID!, $intoId: ID!) { mergeTickets(id: $id, intoId: $intoId) { id } }', {
      id: from.id,
      intoId: into.id,
    });
  const split = async ({ id }) =>
    (await help.agent.run('mutation ($id: ID!) { splitMessage(id: $id, subject: "Apart") { id } }', { id }))
      .splitMessage;
  const confirm = async (index = 0) =>
    desk.anonymous.fetch((await help.confirmations())[index].path, { method: 'POST' });
  const replies = async () => (await help.outbox()).filter(({ isConfidential }) => !isConfidential);
  return { ...help, merge, split, confirm, replies };
}

describe('a ticket from the widget', () => {
  it('carries what the visitor wrote as text, and takes the ordinary path', async () => {
    const { owner, agent, escalate, read, system, idsOf } = await setUp();
    const { High } = await idsOf('ticketPriorities');
    const team = await owner.create('Team', { name: 'Front', memberIds: [agent.id] });
    await owner.create('SegmentRule', { teamId: team.id, priorityId: High });
    await owner.create('ServiceLevel', { name: 'Fast', priorityId: High, resolutionMinutes: 60 });
    await owner.create('AutomationRule', {
      ...{ name: 'Tag', event: 'TICKET_CREATED' },
      ...{ conditions: [{ origin: 'WIDGET' }], actions: [{ addTag: 'widget' }] },
    });

    const input = {
      ...{ message: '<b>Help</b>', details: 'Page: /export\nSearched: <script>', name: 'Guest' },
      ...{
        reason: 'empty_search',
        answerId: agent.id,
        visitor: { visitId: 'v1', route: '/export', segment: 'Trial' },
      },
    };
    const visitor = await escalate(input);
    await desk.runJobs();

    expect(visitor.ticket).toEqual({
      ...{ number: expect.stringMatching(/^\w{6}$/), subject: 'Export', isClosed: false },
      ...{ isEmailConfirmed: false, isConfirmationSent: false },
      messages: [
        {
          ...{ id: expect.any(String), createdAt: expect.any(String) },
          ...{ isFromVisitor: true, authorName: 'Guest', text: '<b>Help</b>' },
        },
      ],
    });
    const selection = `origin tags body { html } openedBy { id } serviceLevel { name } team { name }
      visitors { name route segment isSigned }`;
    expect(await read(visitor, selection)).toEqual({
      ...{ origin: 'WIDGET', tags: ['widget'], openedBy: null },
      ...{ serviceLevel: { name: 'Fast' }, team: { name: 'Front' } },
      body: {
        html: '<p>&lt;b&gt;Help&lt;/b&gt;</p><blockquote><p>Page: /export<br>Searched: &lt;script&gt;</p></blockquote>',
      },
      visitors: [{ name: 'Guest', route: '/export', segment: 'trial', isSigned: false }],
    });
    expect(await notificationKinds(agent)).toEqual(['TICKET_FOR_TEAM']);
    expect(await system.db.helpEvent.findMany()).toMatchObject([
      { kind: 'ESCALATED', source: 'empty_search', visitId: 'v1', ticketId: visitor.id, answerId: null },
    ]);
  });

  it('names each field that is wrong, and obeys the settings', async () => {
    const { request, configureWidget, signed, anonymous, system } = await setUp();
    const wrong = {
      subject: ' ',
      message: 'x'.repeat(10_001),
      email: 'a@b\nbcc: c@d.example',
      reason: 'bored',
    };
    expect(await errorOf(await request(wrong))).toMatchObject({
      status: 400,
      paths: ['subject', 'message', 'email', 'reason'],
    });

    const visitor = await signed({ email: 'shop@bakery.example' });
    await configureWidget({ isIdentityRequired: true });
    expect((await request()).status).toBe(401);
    expect((await request({ visitor: { identityToken: `${visitor.identityToken}x` } })).status).toBe(401);
    const { token } = await (await request({ visitor })).json();

    await configureWidget({ isEscalating: false });
    expect((await request({ visitor })).status).toBe(403);
    expect((await anonymous.fetch('/api/kb/availability')).status).toBe(403);
    expect((await anonymous.post('/api/kb/ticket/messages', { token, message: 'Still here' })).status).toBe(
      200,
    );
    expect(await system.db.ticket.count()).toBe(1);
  });

  it("is opened once for a repeated request, and nobody else gets it with the visitor's key", async () => {
    const { escalate, system, signed } = await setUp();
    const input = { idempotencyKey: '1', email: 'guest@else.example', visitor: { visitId: 'mine' } };
    const [first, again] = await Promise.all([escalate(input), escalate(input)]);
    expect(again.id).toBe(first.id);
    expect(await again.texts()).toEqual(['It fails.']);
    expect([await system.db.helpEvent.count(), await system.db.outgoingMail.count()]).toEqual([1, 1]);

    const others = [
      await escalate(input, elsewhere()),
      await escalate({ ...input, message: 'Another' }),
      await escalate({ ...input, visitor: { visitId: 'theirs' } }),
      await escalate({ ...input, visitor: await signed({ email: 'a@else.example' }, input.visitor) }),
      await escalate({ ...input, visitor: await signed({ email: 'b@else.example' }, input.visitor) }),
    ];
    expect(new Set([first, ...others].map(({ id }) => id)).size).toBe(6);

    await Promise.all([first.say('Once', 'k'), first.say('Once', 'k'), others[0].say('Once', 'k')]);
    expect(await first.texts()).toEqual(['It fails.', 'Once']);
    expect(await others[0].texts()).toEqual(['It fails.', 'Once']);
  });

  it('can also be opened for staff alone, which mails nobody', async () => {
    const { system, read, reply, outbox } = await setUp();
    const open = async () => {
      const operation = `mutation {
        result: openInternalTicket(input: { subject: "Wrong", text: "<i>", idempotencyKey: "1" }) { id }
      }`;
      return (await callSubgraph(system, 'support', operation, {})).result;
    };
    const ticket = await open();
    await reply(ticket, 'Mended.', { close: true });

    expect((await open()).id).toBe(ticket.id);
    expect(await read(ticket, 'origin body { text }')).toEqual({ origin: 'SYSTEM', body: { text: '<i>' } });
    expect(await outbox()).toEqual([]);
  });
});

describe('segment rules', () => {
  it('give priority only to a segment that is signed, unless they say otherwise', async () => {
    const { owner, escalate, read, signed, idsOf } = await setUp();
    const { High, Low } = await idsOf('ticketPriorities');
    const rule = await owner.create('SegmentRule', { segment: 'Enterprise', priorityId: High });
    await owner.create('SegmentRule', { priorityId: Low });
    const priorityOf = async (visitor) =>
      (await read(await escalate({ visitor }), 'priority { name }')).priority.name;
    const [email, claimed] = ['shop@bakery.example', { segment: 'enterprise' }];

    expect(await priorityOf(await signed({ email, ...claimed }))).toBe('High');
    expect(await priorityOf(claimed)).toBe('Low');
    expect(await priorityOf(await signed({ email }, claimed))).toBe('Low');
    expect(await priorityOf(await signed({ email, segment: 'free' }, claimed))).toBe('Low');
    await owner.update('SegmentRule', rule.id, { requiresIdentity: false });
    expect(await priorityOf(claimed)).toBe('High');
  });

  it('send a segment elsewhere, and refuse a second rule or an unsafe address', async () => {
    const { owner, request, availability } = await setUp();
    const redirectUrl = 'https://forum.example/ask';
    const free = await owner.create('SegmentRule', { segment: 'free', redirectUrl, requiresIdentity: false });
    await owner.create('SegmentRule', {});

    expect((await availability('free')).redirectUrl).toBe(redirectUrl);
    expect((await availability('paid')).redirectUrl).toBeNull();
    expect(await errorOf(await request({ visitor: { segment: 'free' } }))).toMatchObject({
      status: 403,
      message: expect.stringContaining(redirectUrl),
    });
    for (const segment of ['FREE', null])
      expect((await owner.failToCreate('SegmentRule', { segment })).code).toBe('CONFLICT');
    expect((await owner.failToUpdate('SegmentRule', free.id, { segment: null })).code).toBe('CONFLICT');
    expect((await owner.failToUpdate('SegmentRule', free.id, { redirectUrl: 'javascript:1' })).paths).toEqual(
      ['redirectUrl'],
    );
  });
});

describe('the expected wait', () => {
  const goOnline = (agent) => agent.run('mutation { heartbeat { status } }');

  it('follows the service level and its hours, then recent answers while someone is online', async () => {
    desk.clock.set('2031-03-07T16:00:00Z'); // A Friday.
    const { owner, agent, availability, escalate, reply } = await setUp();
    expect(await availability()).toEqual({
      ...{ isOpen: true, hasAgentsOnline: false },
      ...{ expectedWaitMinutes: null, opensAt: null, redirectUrl: null },
    });

    const shifts = [1, 2, 3, 4, 5].map((dayOfWeek) => ({ dayOfWeek, startTime: '09:00', endTime: '17:00' }));
    const calendar = await owner.create('BusinessCalendar', { name: 'Office', timeZone: 'UTC', shifts });
    const targets = { firstResponseMinutes: 120, resolutionMinutes: 480 };
    await owner.create('ServiceLevel', { name: 'Standard', calendarId: calendar.id, ...targets });
    expect(await availability()).toMatchObject({ isOpen: true, expectedWaitMinutes: 66 * 60 });

    desk.clock.set('2031-03-10T08:00:00Z');
    expect(await availability()).toMatchObject({
      ...{ isOpen: false, opensAt: '2031-03-10T09:00:00.000Z' },
      expectedWaitMinutes: 180,
    });

    const waiting = [await escalate(), await escalate(), await escalate()];
    desk.clock.set('2031-03-10T09:09:30Z');
    for (const ticket of waiting) await reply(ticket, 'Hello');
    expect(await availability()).toMatchObject({ hasAgentsOnline: false, expectedWaitMinutes: 120 });
    await goOnline(agent);
    expect(await availability()).toMatchObject({ hasAgentsOnline: true, expectedWaitMinutes: 10 });
  });

  it("counts only agents of the segment's team who are on shift", async () => {
    const { owner, agent, availability } = await setUp();
    const team = await owner.create('Team', { name: 'Key accounts', memberIds: [owner.id] });
    await owner.create('SegmentRule', { segment: 'enterprise', teamId: team.id });
    await goOnline(agent);
    const online = async (segment) => (await availability(segment)).hasAgentsOnline;

    expect([await online(''), await online('enterprise')]).toEqual([true, false]);
    await agent.run('mutation { setMySchedule(input: { timeZone: "UTC", shifts: [] }) { id } }');
    expect(await online('')).toBe(false);
  });
});

describe('a visitor', () => {
  it('follows public replies live, and hears nothing of notes or properties', async () => {
    const { agent, escalate, listen, reply, act, read } = await setUp();
    const visitor = await escalate({ name: 'Guest' });
    const live = await listen(visitor.token);
    const next = async () => (await live.next()).ticket;
    expect(await next()).toEqual(visitor.ticket);

    await reply(visitor, 'A note', { isInternal: true });
    await agent.update('Ticket', visitor.id, { subject: 'Difficult person', body: { text: 'Rewritten' } });
    await agent.create('ScheduledMessage', {
      ...{ ticketId: visitor.id, content: { text: 'Later' } },
      sendAt: '2099-01-31T09:00:00Z',
    });
    const answer = await reply(visitor, '', { content: { markdown: 'See [this](https://help.example/a).' } });
    expect(await next()).toMatchObject({
      subject: 'Export',
      messages: [
        { text: 'It fails.' },
        { isFromVisitor: false, authorName: 'Test agent', text: 'See this (https://help.example/a).' },
      ],
    });

    await agent.update('Message', answer.id, { content: { text: 'Edited' } });
    expect(textsOf(await next())).toEqual(['It fails.', 'Edited']);
    await act('deleteMessage', answer, '');
    expect(textsOf(await next())).toEqual(['It fails.']);
    await act('closeTicket', visitor);
    expect((await next()).isClosed).toBe(true);

    await visitor.say('Not yet');
    expect(await next()).toMatchObject({ isClosed: false, messages: [{}, { isFromVisitor: true }] });
    const { hasUnreadReplies, messages } = await read(
      visitor,
      'hasUnreadReplies messages { nodes { origin isFromCustomer visitor { name } } }',
    );
    expect(hasUnreadReplies).toBe(true);
    expect(messages.nodes).toContainEqual({
      origin: 'WIDGET',
      isFromCustomer: true,
      visitor: { name: 'Guest' },
    });
  });

  it("downloads a reply's files, until the reply is deleted", async () => {
    const { agent, escalate, reply, act } = await setUp();
    const visitor = await escalate();
    const [shown, hidden] = [
      await upload(agent, 'steps.txt', 'Steps'),
      await upload(agent, 'log.txt', 'Log'),
    ];
    const answer = await reply(visitor, 'Here.', { attachmentIds: [shown.id] });
    await reply(visitor, 'A note', { isInternal: true, attachmentIds: [hidden.id] });

    const [, text, ...more] = await visitor.texts();
    const [, url] = /^Here\.\n\nsteps\.txt \((\S+)\)$/.exec(text);
    expect([await (await fetch(url)).text(), more]).toEqual(['Steps', []]);
    expect((await fetch(url.replace(shown.id, hidden.id))).status).toBe(401);
    desk.clock.advance(MINUTE);
    expect((await visitor.texts())[1]).toBe(text);
    await act('deleteMessage', answer, '');
    expect((await fetch(url)).status).toBe(404);
  });

  it('needs a current token of this organisation, also to stay connected', async () => {
    const [{ escalate, anonymous, listen, reply, act, owner, confirmations }, other] = [
      await setUp(),
      await setUp(),
    ];
    const [visitor, neighbour] = [await escalate({ email: 'guest@else.example' }), await escalate()];
    const forged = visitor.token.replace(/^[^.]+/, neighbour.ticket.messages[0].id);
    const ofLink = new URL((await confirmations())[0].path, desk.address()).searchParams.get('token');
    for (const path of ['ticket', 'ticket/messages', 'ticket/live']) {
      const statusOf = async (client, token) =>
        (await client.post(`/api/kb/${path}`, { token, message: 'Hi' })).status;
      expect(await statusOf(anonymous, forged)).toBe(401);
      expect(await statusOf(anonymous, ofLink)).toBe(401);
      expect(await statusOf(other.anonymous, visitor.token)).toBe(401);
    }

    const [expiring, deleted] = [await listen(visitor.token), await listen(neighbour.token)];
    await Promise.all([expiring.next(), deleted.next()]);
    await act('deleteTicket', neighbour, '', owner);
    expect((await deleted.next()).errors[0].message).toBe('This ticket no longer exists.');
    desk.clock.advance(30 * DAY + MINUTE);
    await reply(visitor, 'Too late');
    expect((await expiring.next()).errors[0].message).toBe('This ticket token has expired.');
    expect(await expiring.next()).toBeUndefined();
  });

  it("who is signed is their contact, and sees their own mail but not a colleague's", async () => {
    const { owner, agent, customer, contact, escalate, signed, read, reply, outbox } = await setUp();
    const visitor = await escalate({
      ...{ email: 'other@else.example', name: 'Other' },
      visitor: await signed({ email: contact.email, name: 'Shop', sub: 7 }),
    });
    expect(
      await read(visitor, 'customer { id } contacts { id } visitors { name externalId isEmailConfirmed }'),
    ).toEqual({
      ...{ customer: { id: customer.id }, contacts: [{ id: contact.id }] },
      visitors: [{ name: 'Shop', externalId: '7', isEmailConfirmed: true }],
    });

    await reply(visitor, 'To all');
    expect((await outbox()).map(({ recipients }) => recipients)).toEqual([[contact.email]]);
    await postMail(owner, await composeMail({ subject: `Re: [#${visitor.ticket.number}]`, text: 'By mail' }));
    const boss = await owner.create('Contact', { customerId: customer.id, email: 'boss@bakery.example' });
    await reply(visitor, 'From the boss', { contactId: boss.id });
    await reply(visitor, 'To the boss', { recipientId: boss.id });
    await agent.run(
      'mutation ($id: ID!, $ids: [ID!]) { changeTicketContacts(id: $id, detach: $ids) { id } }',
      {
        ...{ id: visitor.id, ids: [contact.id] },
      },
    );
    await visitor.say('Hello?');
    await reply(visitor, 'After they left');

    expect(await visitor.texts()).toEqual(['It fails.', 'To all', 'By mail', 'Hello?']);
    expect((await read(visitor, 'contacts { id }')).contacts).toEqual([{ id: boss.id }]);
  });
});

describe('after a merge', () => {
  it("visitors share new replies, but not each other's messages or earlier replies", async () => {
    const { escalate, reply, merge, listen } = await setUp();
    const [one, two] = [
      await escalate({ message: 'One' }),
      await escalate({ subject: 'Secret', message: 'Two' }),
    ];
    await reply(one, 'To one');
    await reply(two, 'To two');
    const live = await listen(one.token);
    await live.next();

    await merge(one, two);
    expect((await live.next()).ticket).toMatchObject({ number: two.ticket.number, subject: 'Export' });
    await two.say('Two again');
    await reply(two, 'To both');
    expect(textsOf((await live.next()).ticket)).toEqual(['One', 'To one', 'To both']);
    await one.say('One again');

    expect(await one.texts()).toEqual(['One', 'To one', 'To both', 'One again']);
    expect(await two.texts()).toEqual(['Two', 'To two', 'Two again', 'To both']);
  });

  it.each(['into', 'from'])(
    "%s a customer's ticket, a stranger sees no reply until staff allow it, whatever address they confirm",
    async (direction) => {
      const { agent, escalate, openTicket, reply, merge, read, confirm, replies, contact } = await setUp();
      const [visitor, theirs] = [await escalate({ email: 'stranger@else.example' }), await openTicket()];
      const [source, target] = direction === 'into' ? [visitor, theirs] : [theirs, visitor];
      await merge(source, target);
      await reply(target, 'Private');
      await confirm();
      await visitor.say('Let me in');
      await reply(target, 'Still private');
      expect((await replies()).flatMap(({ recipients }) => recipients)).toEqual([
        contact.email,
        contact.email,
      ]);

      const [{ id, seesReplies }] = (await read(target, 'visitors { id seesReplies }')).visitors;
      expect(seesReplies).toBe(false);
      await agent.update('TicketVisitor', id, { seesReplies: true });
      await reply(target, 'Welcome');
      expect(await visitor.texts()).toEqual(['It fails.', 'Let me in', 'Welcome']);
    },
  );

  it("a split takes the visitor along with their request, and never with another's message", async () => {
    const { escalate, reply, merge, split, system } = await setUp();
    const [one, two] = [await escalate({ message: 'One' }), await escalate({ message: 'Two' })];
    await merge(one, two);
    const apart = await split(await system.db.message.findFirst());
    await reply(apart, 'To one');
    await reply(two, 'To two');
    const { messages } = await two.say('Something else');
    await reply(await split(messages.at(-1)), 'Elsewhere');

    expect(await one.texts()).toEqual(['One', 'To one']);
    expect(await two.texts()).toEqual(['Two', 'To two', 'Something else']);
  });
});

describe('an unsigned address', () => {
  it("gets one fixed mail and nothing of its contact's, until its owner presses the button", async () => {
    const help = await setUp();
    const { escalate, contact, customer, read, reply, confirmations, confirm, replies, listen, act } = help;
    const visitor = await escalate({ email: contact.email, name: 'SPAM', subject: 'SPAM', message: 'SPAM' });
    const selection = 'customer { id } contacts { id } visitors { email isEmailConfirmed }';
    await reply(visitor, 'Early');
    await reply(visitor, 'Widget only', { notifyContacts: false });
    await act('closeTicket', visitor);

    const [mail, ...more] = await confirmations();
    expect([mail.recipients, more, await replies()]).toEqual([[contact.email], [], []]);
    expect(JSON.stringify(mail)).not.toMatch(/spam/i);
    const page = await (await desk.anonymous.fetch(mail.path)).text();
    expect(page).toContain('<form method="post">');
    expect(page).not.toContain('SPAM');
    expect(await read(visitor, selection)).toEqual({
      ...{ customer: null, contacts: [] },
      visitors: [{ email: contact.email, isEmailConfirmed: false }],
    });

    const live = await listen(visitor.token);
    expect((await live.next()).ticket).toMatchObject({ isEmailConfirmed: false, isConfirmationSent: true });
    expect((await Promise.all([confirm(), confirm()])).map(({ status }) => status)).toEqual([200, 200]);
    expect((await live.next()).ticket.isEmailConfirmed).toBe(true);
    await reply(visitor, 'Late');
    expect(await read(visitor, selection)).toEqual({
      ...{ customer: { id: customer.id }, contacts: [{ id: contact.id }] },
      visitors: [{ email: contact.email, isEmailConfirmed: true }],
    });
    expect((await replies()).map(({ text }) => text)).toEqual(['Early', 'Late']);
  });

  it('becomes a new contact only once it is confirmed, within a week', async () => {
    const { escalate, system, confirm, read } = await setUp();
    const visitor = await escalate({ email: 'Guest@Else.example', name: 'Guest' });
    await escalate({ email: 'slow@else.example' });
    expect(await system.db.contact.count()).toBe(1);

    await confirm(0);
    desk.clock.advance(7 * DAY + MINUTE);
    const late = await confirm(1);
    expect([late.status, await late.text()]).toEqual([401, expect.stringContaining('has expired')]);
    expect((await read(visitor, 'contact { name email }')).contact).toEqual({
      ...{ name: 'Guest', email: 'guest@else.example' },
    });
    expect(await system.db.contact.count()).toBe(2);
  });

  it('gets three mails a day however it is spelled, and the ticket still opens', async () => {
    const { escalate, confirmations } = await setUp();
    const spellings = ['jdoe', 'j.doe', 'jdoe+1', 'JDoe+2', 'j.d.o.e'];
    await Promise.all(spellings.map((local) => escalate({ email: `${local}@else.example` }, elsewhere())));
    expect(await confirmations()).toHaveLength(3);

    desk.clock.advance(DAY + HOUR);
    expect((await escalate({ email: 'jdoe@else.example' })).ticket.isConfirmationSent).toBe(true);
  });
});

describe('limits', () => {
  it('hold one network address to ten tickets an hour, and ten confirmation mails a day', async () => {
    const { escalate, request, signed, confirmations, anonymous, id } = await setUp();
    for (let count = 0; count < 10; count++) await escalate({ email: `guest${count}@else.example` });
    expect(await errorOf(await request())).toMatchObject({ status: 429, limit: 'widget tickets an hour' });
    await escalate({ visitor: await signed({ email: 'shop@bakery.example' }) });

    // The limiter counts in real time, so this stands for the next hour.
    const key = `${id} ${anonymous.headers['x-forwarded-for']}`;
    for (let count = 0; count < 2; count++) await desk.services.rateLimiter.refund(PER_VISITOR, key);
    expect((await escalate({ email: 'more@else.example' })).ticket.isConfirmationSent).toBe(false);
    await escalate({ email: 'more@else.example' }, elsewhere());
    expect(await confirmations()).toHaveLength(11);
  });

  it("hold a ticket's messages and open streams, and a closed stream gives its place back", async () => {
    const { escalate, anonymous, listen } = await setUp();
    const { token, say } = await escalate();
    for (let count = 0; count < 20; count++) await say('Again');
    const limitOf = async (path) =>
      (await errorOf(await anonymous.post(path, { token, message: 'More' }))).limit;
    expect(await limitOf('/api/kb/ticket/messages')).toBe('visitor messages a minute');

    const streams = await Promise.all(Array.from({ length: 10 }, () => listen(token)));
    expect(await limitOf('/api/kb/ticket/live')).toBe('live streams of one ticket');
    await streams[0].close();
    await expect.poll(() => listen(token).then(Boolean, () => false)).toBe(true);
  });
});

it('GraphQL gives a frontend the same, and none of the internal fields', async () => {
  const { owner, anonymous, signed, system, reply, idsOf } = await setUp();
  const { High: priorityId } = await idsOf('ticketPriorities');
  await owner.create('SegmentRule', { segment: 'enterprise', priorityId });
  await owner.create('ServiceLevel', {
    name: 'Fast',
    priorityId,
    firstResponseMinutes: 15,
    resolutionMinutes: 60,
  });
  const visitor = await signed({ email: 'shop@bakery.example', segment: 'enterprise' });
  const wait =
    'query ($visitor: HelpVisitorInput) { it: supportAvailability(visitor: $visitor) { expectedWaitMinutes } }';
  expect((await anonymous.run(wait, { visitor })).it.expectedWaitMinutes).toBe(15);
  expect(
    (await anonymous.run(wait, { visitor: { segment: 'enterprise' } })).it.expectedWaitMinutes,
  ).toBeNull();

  const shown = '{ token isEmailConfirmed messages { text } }';
  const { escalateToTicket: opened } = await anonymous.run(
    `mutation ($input: EscalateToTicketInput!) { escalateToTicket(input: $input) ${shown} }`,
    {
      input: { visitor, subject: 'Export', message: 'It fails.', reason: 'WEAK_ANSWER' },
    },
  );
  const { token } = opened;
  expect(opened).toMatchObject({ isEmailConfirmed: true, messages: [{ text: 'It fails.' }] });

  const changed = `subscription ($token: String!) { it: visitorTicketChanged(token: $token) ${shown} }`;
  const live = await anonymous.subscribe(changed, { token });
  expect((await live.next()).it).toEqual(opened);
  const read = `query ($token: String!) { it: visitorTicket(token: $token) ${shown} }`;
  expect((await anonymous.run(read, { token })).it).toEqual(opened);
  await reply(await system.db.ticket.findFirst(), 'Hello');
  expect(textsOf((await live.next()).it)).toEqual(['It fails.', 'Hello']);
  const said = await anonymous.run(
    `mutation ($input: ReplyAsVisitorInput!) { it: replyAsVisitor(input: $input) ${shown} }`,
    {
      input: { token, message: 'Thanks' },
    },
  );
  expect((await live.next()).it).toEqual(said.it);

  const refused = await anonymous.connect().request(changed, { token: 'guess' });
  expect(refused.errors[0].extensions.code).toBe('UNAUTHENTICATED');
  const internal = await owner.fail('{ segmentAvailability(isSigned: true) { isOpen } }');
  expect(internal.message).toContain('Cannot query field');
});

it('a server stops without waiting for streams or unused connections, and tokens outlive it', async () => {
  const { escalate, listen } = await setUp();
  const visitor = await escalate();
  const unused = connect(desk.server.port, '127.0.0.1');
  await once(unused, 'connect');
  const live = await listen(visitor.token);
  await live.next();

  await Promise.all([desk.restart(), once(unused, 'close')]);
  expect(await live.next()).toBeUndefined();
  expect(await visitor.texts()).toEqual(['It fails.']);
});
