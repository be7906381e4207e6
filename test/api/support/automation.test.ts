import { afterEach, describe, expect, it } from 'vitest';
import { DAY, SECOND } from '../../../platform/clock.ts';
import { automationListeners } from '../../../subgraphs/support/automation/run-rules.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

async function setUp() {
  const help = await createHelpdesk(desk);
  return {
    ...help,
    rule: (name, event, actions, more) =>
      help.owner.create('AutomationRule', { name, event, actions, ...more }),
    template: async (html = 'Thanks') =>
      (await help.agent.create('ReplyTemplate', { name: html.slice(0, 20), content: { html } })).id,
    settled: (ticket, selection) => desk.runJobs().then(() => help.read(ticket, selection)),
    errorOf: async ({ id }) =>
      (await help.owner.run('query ($id: ID!) { automationRule(id: $id) { lastError } }', { id }))
        .automationRule.lastError,
  };
}

describe('templates', () => {
  it('fill in a ticket as text, also where formatting splits a variable', async () => {
    const help = await setUp();
    const ticket = await help.openTicket({ subject: '<b>{{agent.email}}</b>' });
    const templateId = await help.template(
      '<p><b>{{ticket.</b>number}} {{ ticket.subject }} {{customer.name}} {{contact.phone|no phone}} {{agent.name}} {{organization.name}}</p>',
    );
    const render =
      'query ($templateId: ID!, $id: ID) { renderReplyTemplate(templateId: $templateId, ticketId: $id) { html } }';
    expect((await help.agent.run(render, { templateId, id: ticket.id })).renderReplyTemplate.html).toBe(
      `<p><strong>${ticket.number}</strong> &lt;b&gt;{{agent.email}}&lt;/b&gt; Bakery no phone Test agent Test Company</p>`,
    );
  });

  it("fill in a new ticket for a contact and the contact's customer", async () => {
    const help = await setUp();
    const { id } = await help.agent.create('TicketTemplate', {
      name: 'Visit',
      subject: 'Visit {{customer.name}}',
      body: { text: 'Ask for {{contact.name}}' },
      tags: ['Visit'],
    });
    const render =
      'query ($id: ID!, $to: ID) { it: renderTicketTemplate(templateId: $id, contactId: $to) { subject body { text } template { tags } } }';
    expect((await help.agent.run(render, { id, to: help.contact.id })).it).toEqual({
      subject: 'Visit Bakery',
      body: { text: 'Ask for Shop' },
      template: { tags: ['visit'] },
    });
  });

  it('are refused with a variable that cannot be filled in, by its name', async () => {
    const { agent } = await setUp();
    for (const [html, reason] of [
      ['{{cust<i>omer.nam}}</i>', '{{customer.nam}}'],
      ['{{constructor}}', '{{constructor}}'],
      ['<a href="/{{ticket.number}}">x</a>', 'address of a link'],
    ]) {
      expect(await agent.failToCreate('ReplyTemplate', { name: 'A', content: { html } })).toMatchObject({
        paths: ['content'],
        message: expect.stringContaining(reason),
      });
    }
    const early = { name: 'A', subject: '{{ticket.number}}', body: { text: 'x' } };
    expect((await agent.failToCreate('TicketTemplate', early)).paths).toEqual(['subject']);
  });
});

it("keeps a customer's sheets, and finds them by their words", async () => {
  const help = await setUp();
  await help.agent.create('SupportSheet', {
    customerId: help.customer.id,
    title: 'Network',
    content: { text: 'Réseau invité' },
  });
  await help.agent.create('SupportSheet', {
    customerId: help.customer.id,
    title: 'Doors',
    content: { text: 'Ring' },
  });
  const { customer } = await help.read(
    await help.openTicket(),
    'customer { supportSheets(filter: { q: "reseau" }) { nodes { title } } }',
  );
  expect(customer.supportSheets.nodes).toEqual([{ title: 'Network' }]);
});

describe('a rule', () => {
  it('sets fields, assigns, replies and notifies when its conditions hold, under its own name', async () => {
    const help = await setUp();
    const { Urgent } = await help.idsOf('ticketPriorities');
    const actions = [
      { priorityId: Urgent },
      { assigneeId: help.agent.id },
      { addTag: 'Hot' },
      { resolveWithinMinutes: 30 },
      { replyTemplateId: await help.template('{{agent.name}} has it') },
      { noteTemplateId: await help.template('Secret') },
      { notifyUserId: help.owner.id },
    ];
    const conditions = [
      { subjectContains: 'electricite' },
      { contactDomain: 'Bakery.example' },
      { isAssigned: false },
      { hasTag: 'planned', isNegated: true },
    ];
    await help.rule('Power', 'TICKET_CREATED', actions, { conditions });
    const ticket = await help.openTicket({ subject: "Plus d'Électricité" });
    const spared = [
      await help.openTicket(),
      await help.openTicket({ subject: 'Électricité', tags: ['planned'] }),
    ];

    const after = await help.settled(
      ticket,
      'priority { name } tags firstResponseAt openedAt expectedResolutionAt history { action cause } messages { nodes { kind ruleName } }',
    );
    expect(after).toMatchObject({ priority: { name: 'Urgent' }, tags: ['hot'], firstResponseAt: null });
    expect(new Date(after.expectedResolutionAt) - new Date(after.openedAt)).toBe(1800 * SECOND);
    expect(after.history).toContainEqual({ action: 'assigned', cause: 'Power' });
    expect(after.messages.nodes).toEqual([
      { kind: 'COMMENT', ruleName: 'Power' },
      { kind: 'NOTE', ruleName: 'Power' },
    ]);
    expect(await help.outbox()).toMatchObject([{ text: 'Test agent has it', isAutomatic: true }]);
    expect(await notificationKinds(help.owner)).toEqual(['AUTOMATION_RULE']);
    for (const other of spared) expect((await help.read(other, 'messageCount')).messageCount).toBe(0);
  });

  it('hears its own event only, in order, and not while switched off', async () => {
    const help = await setUp();
    const events = [
      'TICKET_CREATED',
      'TICKET_UPDATED',
      'TICKET_ASSIGNED',
      'CUSTOMER_MESSAGE',
      'AGENT_MESSAGE',
      'TICKET_CLOSED',
    ];
    for (const event of events) await help.rule(event, event, [{ addTag: event }]);
    await help.rule('Off', 'TICKET_CREATED', [{ addTag: 'off' }], { isEnabled: false });
    await help.rule('Early', 'TICKET_CREATED', [{ addTag: 'early' }], {
      position: 0,
      conditions: [{ hasTag: 'ticket_created' }],
    });
    const ticket = await help.openTicket();
    const steps = [
      () => help.reply(ticket, 'Note', { isInternal: true }),
      () => help.agent.update('Ticket', ticket.id, { isBillable: true }),
      () => help.agent.update('Ticket', ticket.id, { assigneeId: help.agent.id }),
      () => help.reply(ticket, 'Hi', { contactId: help.contact.id }),
      () => help.reply(ticket, 'Hello'),
      () => help.act('closeTicket', ticket),
    ];
    for (const [index, step] of steps.entries()) {
      await step();
      expect((await help.settled(ticket, 'tags')).tags).toEqual(
        events.slice(0, index + 1).map((event) => event.toLowerCase()),
      );
    }
  });

  it('sets off no rule, and acts once when its job repeats', async () => {
    const help = await setUp();
    const noteTemplateId = await help.template();
    await help.rule('Reopen', 'TICKET_CLOSED', [{ command: 'REOPEN' }, { noteTemplateId }]);
    await help.rule('Close', 'TICKET_UPDATED', [{ command: 'CLOSE' }]);
    const ticket = await help.openTicket();
    const heard = [];
    const stop = desk.services.events.watch({
      onEvent: (event) => heard.push(event),
      onInterrupted: () => undefined,
    });
    await help.act('closeTicket', ticket);
    await expect.poll(() => heard.some(({ action }) => action === 'closed')).toBe(true);
    stop();
    const event = heard.find(({ action }) => action === 'closed');
    await Promise.all([1, 2].map(() => automationListeners[0].run(help.system, event)));
    expect(await help.settled(ticket, 'isOpen messageCount')).toEqual({ isOpen: true, messageCount: 1 });
  });

  it('that cannot act does nothing, says why, blocks no other, and recovers', async () => {
    const help = await setUp();
    const team = await help.owner.create('Team', { name: 'Gone' });
    const leaver = await help.addUser('AGENT', 'Leaver');
    const toTeam = await help.rule('Team', 'TICKET_CREATED', [{ addTag: 'half' }, { teamId: team.id }]);
    const toUser = await help.rule('User', 'TICKET_CREATED', [{ assigneeId: leaver.id }]);
    const empty = await help.rule('Empty', 'TICKET_CREATED', [
      { addTag: 'undone' },
      { replyTemplateId: await help.template('{{contact.phone}}') },
    ]);
    await help.rule('Sound', 'TICKET_CREATED', [{ addTag: 'sound' }]);
    await help.act('deleteTeam', team, '', help.owner);
    await help.system.db.user.update({ where: { id: leaver.id }, data: { isActive: false } });

    const ticket = await help.openTicket();
    expect(await help.settled(ticket, 'tags')).toEqual({ tags: ['sound'] });
    expect(await help.errorOf(toTeam)).toBe(`On ticket ${ticket.number}. Action 2: No such team.`);
    expect(await help.errorOf(toUser)).toContain('Leaver is deactivated.');
    expect(await help.errorOf(empty)).toContain('comes out empty');

    await help.owner.update('AutomationRule', toTeam.id, { isEnabled: false });
    await help.system.db.user.update({ where: { id: leaver.id }, data: { isActive: true } });
    expect(await help.settled(await help.openTicket(), 'assignee { name }')).toEqual({
      assignee: { name: 'Leaver' },
    });
    expect(await help.errorOf(toUser)).toBeNull();
  });

  it('stops answering a robot on one ticket, until staff reply', async () => {
    const help = await setUp();
    await help.rule('Answer', 'CUSTOMER_MESSAGE', [{ replyTemplateId: await help.template() }], {
      conditions: [{ textContains: 'away' }],
    });
    const ticket = await help.openTicket();
    const robot = () => help.reply(ticket, 'I am away', { contactId: help.contact.id });
    await Promise.all([1, 2, 3, 4].map(robot));
    expect((await help.settled(ticket, 'history { action }')).history).toContainEqual({
      action: 'automaticReplyWithheld',
    });
    expect(await help.outbox()).toHaveLength(3);
    await help.reply(ticket, 'A person');
    await robot();
    await desk.runJobs();
    expect(await help.outbox()).toHaveLength(5);
  });

  it('stops answering a robot that opens a new ticket each time, for a week', async () => {
    const help = await setUp();
    await help.rule('Answer', 'TICKET_CREATED', [{ replyTemplateId: await help.template() }]);
    await Promise.all(Array.from({ length: 7 }, () => help.openTicket()));
    await desk.runJobs();
    expect(await help.outbox()).toHaveLength(5);
    desk.clock.advance(8 * DAY);
    await help.settled(await help.openTicket(), 'id');
    expect(await help.outbox()).toHaveLength(6);
  });

  it('is refused by the row that is wrong, and to an agent', async () => {
    const { owner, agent } = await setUp();
    const rule = { name: 'R', event: 'TICKET_CREATED', actions: [{ addTag: 'a' }] };
    for (const [path, wrong] of Object.entries({
      actions: { actions: [] },
      'actions.0': { actions: [{ addTag: 'a', removeTag: 'b' }] },
      'actions.0.teamId': { actions: [{ teamId: agent.id }] },
      'conditions.0': { conditions: [{ isNegated: true, hasTag: ' ' }] },
    })) {
      expect((await owner.failToCreate('AutomationRule', { ...rule, ...wrong })).paths).toEqual([path]);
    }
    expect((await agent.failToCreate('AutomationRule', rule)).code).toBe('FORBIDDEN');
  });
});

it('shows live who views or answers a ticket, until they leave or fall silent, and changes nothing', async () => {
  const help = await setUp();
  const { id } = await help.openTicket();
  const live = await help.owner.subscribe(
    'subscription ($id: ID) { it: ticketViewersChanged(ticketId: $id) { viewers { user { name } isAnswering } } }',
    { id },
  );
  const updates = await help.owner.subscribe('subscription { ticketUpdated { action } }');
  const audited = await help.system.db.auditEntry.count();
  const view = (on) =>
    help.agent.run(
      'mutation ($id: ID!, $on: Boolean) { viewTicket(id: $id, isAnswering: $on) { ticketId } }',
      { id, on },
    );
  const next = async () => (await live.next()).it.viewers;

  await view(false);
  expect(await next()).toEqual([{ user: { name: 'Test agent' }, isAnswering: false }]);
  desk.clock.advance(30 * SECOND);
  await view(false);
  desk.clock.advance(30 * SECOND);
  await desk.runJobs();
  await view(true);
  expect(await next()).toMatchObject([{ isAnswering: true }]);
  desk.clock.advance(46 * SECOND);
  expect(await help.read({ id }, 'viewers { since }')).toEqual({ viewers: [] });
  await desk.runJobs();
  expect(await next()).toEqual([]);
  await view(false);
  expect(await next()).toHaveLength(1);
  await help.act('leaveTicket', { id }, 'ticketId');
  expect(await next()).toEqual([]);
  expect([updates.results, await help.system.db.auditEntry.count()]).toEqual([[], audited]);
});

it('refuses SMS and translation without a provider, and names the settings', async () => {
  const help = await setUp();
  const ticket = await help.openTicket();
  const refusal = async (input) =>
    (await help.agent.failToCreate('Message', { ticketId: ticket.id, content: { text: 'Hi' }, ...input }))
      .message;
  expect(await refusal({ kind: 'SMS' })).toContain('SMS_ACCOUNT_SID, SMS_AUTH_TOKEN and SMS_FROM');
  expect(await refusal({ translateToLanguage: 'es' })).toContain('LLM_URL and LLM_MODEL');
  await expect(help.act('translateTicket', ticket)).rejects.toThrow('LLM_URL and LLM_MODEL');
});
