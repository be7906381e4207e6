import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
const body = { text: 'Body' };

describe('opening a ticket', () => {
  it('gives it a number, the defaults and four hours, and keeps the subject as text', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket(
      {
        subject: '<b>1 < 2</b>',
        body: { html: '<p onclick="x()">Hi<script>x()</script></p>' },
        tags: ['VPN', 'vpn'],
      },
      'number subject body { html } tags isOpen openedAt expectedResolutionAt status { name } priority { name } category { name } subCategory { name } customer { name } contacts { id }',
    );
    expect(ticket).toMatchObject({
      subject: '<b>1 < 2</b>',
      body: { html: '<p>Hi</p>' },
      tags: ['vpn'],
      isOpen: true,
      status: { name: 'New' },
      priority: { name: 'Normal' },
      category: { name: 'General' },
      subCategory: { name: 'Question' },
      customer: { name: 'Bakery' },
      contacts: [{ id: help.contact.id }],
    });
    expect(ticket.number).toMatch(/^[^01258OILSZB]{6}$/);
    expect(Date.parse(ticket.expectedResolutionAt) - Date.parse(ticket.openedAt)).toBe(4 * HOUR);
  });

  it('assigns it to its creator only in the back office and without a team', async () => {
    const help = await createHelpdesk(desk);
    const staff = await desk.signIn(help.agent);
    const team = await help.owner.create('Team', { name: 'Field', memberIds: [help.owner.id] });
    const selection = 'origin assignee { id } openedBy { id }';
    const me = { id: help.agent.id };

    expect(await help.openTicket({}, selection, staff)).toEqual({
      origin: 'BACK_OFFICE',
      assignee: me,
      openedBy: me,
    });
    expect(await help.openTicket({ teamId: team.id }, selection, staff)).toMatchObject({ assignee: null });
    expect(await help.openTicket({}, selection)).toEqual({ origin: 'API', assignee: null, openedBy: me });
    expect(await notificationKinds(help.owner)).toEqual(['TICKET_FOR_TEAM']);
  });

  it("takes the sub-category's category and priority, and refuses one of another category", async () => {
    const help = await createHelpdesk(desk);
    const { General } = await help.idsOf('ticketCategories');
    const { Urgent } = await help.idsOf('ticketPriorities');
    const category = await help.owner.create('TicketCategory', { name: 'Network' });
    const sub = await help.owner.create('TicketSubCategory', {
      name: 'Outage',
      categoryId: category.id,
      priorityId: Urgent,
    });

    const ticket = await help.openTicket({ subCategoryId: sub.id }, 'id category { name } priority { name }');
    expect(ticket).toMatchObject({ category: { name: 'Network' }, priority: { name: 'Urgent' } });
    expect(
      await help.agent.update('Ticket', ticket.id, { categoryId: General }, 'subCategory { name }'),
    ).toEqual({ subCategory: { name: 'Question' } });
    const error = await help.agent.failToCreate('Ticket', {
      subject: 'S',
      body,
      categoryId: General,
      subCategoryId: sub.id,
    });
    expect(error.paths).toEqual(['subCategoryId']);
  });

  it('refuses bad input by its field, and creates nothing', async () => {
    const help = await createHelpdesk(desk);
    const other = await help.owner.create('Customer', { name: 'Other' });
    for (const [path, input] of Object.entries({
      subject: { subject: ' ' },
      body: { body: { html: '<p> </p>' } },
      teamId: { teamId: other.id },
      assigneeId: { assigneeId: other.id },
      contactId: { customerId: other.id, contactId: help.contact.id },
      openedAt: { openedAt: '2999-01-01T00:00:00Z' },
      expectedResolutionAt: { expectedResolutionAt: '2001-01-01T00:00:00Z' },
      attachmentIds: { attachmentIds: [other.id] },
    })) {
      expect((await help.agent.failToCreate('Ticket', { subject: 'S', body, ...input })).paths).toEqual([
        path,
      ]);
    }
    expect(await help.system.db.ticket.count()).toBe(0);
  });

  it('opens one ticket for simultaneous retries', async () => {
    const help = await createHelpdesk(desk);
    const answers = await Promise.all([1, 2, 3].map(() => help.openTicket({ idempotencyKey: 'once' })));
    expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  });
});

describe('working on a ticket', () => {
  it('assigns, frees, closes and reopens it, and tells all of that in its history', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    const { assignTicket } = await help.owner.run(
      'mutation ($id: ID!, $to: ID!) { assignTicket(id: $id, assigneeId: $to) { assignedBy { id } assignedAt } }',
      { id: ticket.id, to: help.agent.id },
    );
    expect(assignTicket).toEqual({ assignedBy: { id: help.owner.id }, assignedAt: expect.any(String) });
    expect(await notificationKinds(help.agent)).toEqual(['TICKET_ASSIGNED']);

    expect(await help.act('freeTicket', ticket, 'assignee { id } assignedAt')).toEqual({
      assignee: null,
      assignedAt: null,
    });
    expect(await help.act('closeTicket', ticket, 'isOpen closedAt')).toEqual({
      isOpen: false,
      closedAt: expect.any(String),
    });
    await help.act('closeTicket', ticket);
    expect(await help.act('reopenTicket', ticket, 'isOpen closedAt')).toEqual({
      isOpen: true,
      closedAt: null,
    });

    const { history } = await help.read(
      ticket,
      'history { action actor { name } changes { field before after } }',
    );
    expect(history.map(({ action }) => action)).toEqual([
      'created',
      'assigned',
      'freed',
      'closed',
      'reopened',
    ]);
    expect(history[1]).toMatchObject({
      actor: { name: 'Test Owner' },
      changes: [{ field: 'assignee', before: null, after: 'Test agent' }],
    });
  });

  it("keeps the last contact, and never has another customer's", async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    const second = await help.owner.create('Contact', { customerId: help.customer.id, name: 'Second' });
    const other = await help.owner.create('Customer', { name: 'Other' });
    const stranger = await help.owner.create('Contact', { customerId: other.id, name: 'Stranger' });
    const CHANGE =
      'mutation ($id: ID!, $attach: [ID!], $detach: [ID!]) { changeTicketContacts(id: $id, attach: $attach, detach: $detach) { contact { name } } }';

    expect((await help.agent.fail(CHANGE, { id: ticket.id, detach: [help.contact.id] })).paths).toEqual([
      'detach',
    ]);
    expect((await help.agent.fail(CHANGE, { id: ticket.id, attach: [stranger.id] })).paths).toEqual([
      'attach',
    ]);
    const changed = await help.agent.run(CHANGE, {
      id: ticket.id,
      attach: [second.id],
      detach: [help.contact.id],
    });
    expect(changed.changeTicketContacts.contact.name).toBe('Second');

    const moved = await help.agent.update(
      'Ticket',
      ticket.id,
      { customerId: other.id, contactId: stranger.id },
      'contacts { name }',
    );
    expect(moved.contacts).toEqual([{ name: 'Stranger' }]);
  });

  it("frees a deactivated user's open tickets, and gives them no new ones", async () => {
    const help = await createHelpdesk(desk);
    const open = await help.openTicket({ assigneeId: help.agent.id });
    const closed = await help.openTicket({ assigneeId: help.agent.id, close: true });
    await help.act('deactivateUser', help.agent, 'id', help.owner);
    await desk.runJobs();

    expect((await help.read(open, 'assignee { id }')).assignee).toBeNull();
    expect((await help.read(closed, 'assignee { id }')).assignee).toEqual({ id: help.agent.id });
    expect((await help.owner.failToUpdate('Ticket', open.id, { assigneeId: help.agent.id })).paths).toEqual([
      'assigneeId',
    ]);
    expect((await help.act('reopenTicket', closed, 'assignee { id }', help.owner)).assignee).toBeNull();
  });

  it('lets only an admin delete it, with its messages', async () => {
    const help = await createHelpdesk(desk);
    const ticket = await help.openTicket();
    await help.reply(ticket, 'Answer', { parentId: (await help.reply(ticket, 'First')).id });
    expect((await help.agent.fail('mutation ($id: ID!) { deleteTicket(id: $id) }', ticket)).code).toBe(
      'FORBIDDEN',
    );
    await help.act('deleteTicket', ticket, '', help.owner);
    expect(await help.system.db.message.count()).toBe(0);
  });

  it('announces each change once', async () => {
    const help = await createHelpdesk(desk);
    const events = await help.owner.subscribe('subscription { ticketUpdated { kind ticketId } }');
    const ticket = await help.openTicket();
    const own = await help.owner.subscribe(
      'subscription ($id: ID) { ticketUpdated(ticketId: $id) { kind } }',
      ticket,
    );
    const other = await help.openTicket();
    await help.agent.update('Ticket', ticket.id, { subject: 'Changed' });
    await help.reply(ticket, 'Answer');
    await help.act('deleteTicket', ticket, '', help.owner);

    for (const [kind, { id }] of [
      ['CREATED', ticket],
      ['CREATED', other],
      ['UPDATED', ticket],
      ['MESSAGE_ADDED', ticket],
      ['DELETED', ticket],
    ]) {
      expect((await events.next()).ticketUpdated).toEqual({ kind, ticketId: id });
    }
    expect((await own.next()).ticketUpdated.kind).toBe('UPDATED');
  });
});

describe('finding tickets', () => {
  it('filters, searches messages without case or accents, and counts the queues', async () => {
    const help = await createHelpdesk(desk, { timeZone: 'Pacific/Auckland' });
    // Tuesday 00:30 in Auckland, where it is still Monday in UTC.
    desk.clock.set('2031-06-02T12:30:00Z');
    const team = await help.owner.create('Team', { name: 'Field', memberIds: [help.agent.id] });
    const mine = await help.openTicket({
      subject: 'mine',
      assigneeId: help.agent.id,
      tags: ['vpn'],
      isBillable: true,
    });
    await help.openTicket({
      subject: 'team',
      teamId: team.id,
      contactId: null,
      openedAt: '2031-06-01T12:30:00Z',
    });
    await help.openTicket({
      subject: 'closed',
      close: true,
      body: { text: '100% sure' },
      openedAt: '2031-06-01T11:30:00Z',
    });
    await help.reply(mine, "L'Échéance est passée");
    await help.act('deleteMessage', await help.reply(mine, 'withdrawn'), '');

    for (const [filter, subjects] of [
      [{ q: 'ECHEANCE mine' }, ['mine']],
      [{ q: 'withdrawn' }, []],
      [{ q: mine.number.toLowerCase() }, ['mine']],
      [{ body: 'echeance' }, []],
      [{ body: '%' }, ['closed']],
      [{ number: mine.number.slice(1).toLowerCase() }, ['mine']],
      [{ email: 'P@BAKERY' }, ['closed', 'mine']],
      [{ email: '_' }, []],
      [{ isOpen: false }, ['closed']],
      [{ isMine: true }, ['mine']],
      [{ isMine: false }, ['closed', 'team']],
      [{ isInMyTeams: true }, ['team']],
      [{ isInMyTeams: false }, ['closed', 'mine']],
      [{ isAssigned: false, isOpen: true }, ['team']],
      [{ isOverdue: true }, ['team']],
      [{ tag: 'VPN', isBillable: true, isBilled: false }, ['mine']],
      [{ customerId: help.customer.id, openedBefore: '2031-06-02T00:00:00Z' }, ['closed']],
    ]) {
      const { tickets } = await help.agent.run(
        'query ($filter: TicketFilter) { tickets(filter: $filter, sort: { field: SUBJECT }) { nodes { subject } } }',
        { filter },
      );
      expect(
        tickets.nodes.map(({ subject }) => subject),
        JSON.stringify(filter),
      ).toEqual(subjects);
    }

    const { ticketCounts } = await help.agent.run(
      '{ ticketCounts { total open closed unassigned mine inMyTeams overdue openedToday openedThisWeek } }',
    );
    expect(ticketCounts).toEqual({
      total: 3,
      open: 2,
      closed: 1,
      unassigned: 1,
      mine: 1,
      inMyTeams: 1,
      overdue: 1,
      openedToday: 1,
      openedThisWeek: 2,
    });
    desk.clock.reset();
  });
});

describe('statuses, priorities and teams', () => {
  it('moves a trigger or a default to its new holder, and frees the tickets of a deleted status', async () => {
    const help = await createHelpdesk(desk);
    const triage = await help.owner.create('TicketStatus', { name: 'Triage', trigger: 'TICKET_OPENED' });
    const priority = await help.owner.create('TicketPriority', { name: 'Whenever', isDefault: true });
    const ticket = await help.openTicket({}, 'id status { name } priority { name }');
    expect(ticket).toMatchObject({ status: { name: 'Triage' }, priority: { name: 'Whenever' } });

    await help.act('deleteTicketStatus', triage, '', help.owner);
    expect((await help.read(ticket, 'status { id }')).status).toBeNull();
    const refusal = await help.owner.fail('mutation ($id: ID!) { deleteTicketPriority(id: $id) }', priority);
    expect(refusal).toMatchObject({ code: 'CONFLICT', message: expect.stringContaining('tickets') });
  });

  it("adds, removes and replaces a team's members, and keeps its tickets when it goes", async () => {
    const { owner, agent, openTicket, read, act } = await createHelpdesk(desk);
    const team = await owner.create('Team', { name: 'Field', memberIds: [owner.id] });
    const change = async (name, userIds) =>
      (
        await owner.run(
          `mutation ($id: ID!, $userIds: [ID!]!) { team: ${name}(id: $id, userIds: $userIds) { members { id } } }`,
          { id: team.id, userIds },
        )
      ).team.members;

    expect(await change('addTeamMembers', [agent.id, owner.id])).toEqual([
      { id: owner.id },
      { id: agent.id },
    ]);
    expect(await change('removeTeamMembers', [owner.id])).toEqual([{ id: agent.id }]);
    expect(await owner.update('Team', team.id, { memberIds: [] }, 'memberCount')).toEqual({ memberCount: 0 });

    const ticket = await openTicket({ teamId: team.id });
    await act('deleteTeam', team, '', owner);
    expect(await read(ticket, 'team { id }')).toEqual({ team: null });
  });
});

it('finds a ticket by its whole number in either case, and in its own organisation only', async () => {
  const help = await createHelpdesk(desk);
  const { id, number } = await help.openTicket();
  const find = async (client, given) =>
    (await client.run('query ($given: String!) { ticketByNumber(number: $given) { id } }', { given }))
      .ticketByNumber;

  expect(await find(help.agent, number.toLowerCase())).toEqual({ id });
  expect(await find(help.agent, number.slice(1))).toBeNull();
  expect(await find((await desk.createOrganization()).owner, number)).toBeNull();
});
