import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { handOutOnPresence } from '../../../subgraphs/support/teams/hand-out.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, notificationKinds } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const ALWAYS = [0, 1, 2, 3, 4, 5, 6].map((dayOfWeek) => ({
  dayOfWeek,
  startTime: '00:00',
  endTime: '24:00',
}));
const setStatus = (user, status) =>
  user.run(`mutation { setMyPresence(input: { status: ${status} }) { status } }`);

/** `people` maps a name to `{ status, shifts, role }`; by default an agent who is online and always on shift. */
async function teamOf(settings, people) {
  const help = await createHelpdesk(desk);
  const members = {};
  for (const [name, { status = 'ONLINE', shifts = ALWAYS, role = 'AGENT' }] of Object.entries(people)) {
    const user = (members[name] = await help.addUser(role, name));
    if (shifts)
      await user.run(
        'mutation ($shifts: [ShiftInput!]!) { setMySchedule(input: { timeZone: "UTC", shifts: $shifts }) { id } }',
        { shifts },
      );
    await setStatus(user, status);
  }
  const team = await help.owner.create('Team', {
    name: 'Desk',
    memberIds: Object.values(members).map(({ id }) => id),
    ...settings,
  });

  async function assignees() {
    await desk.runJobs();
    const { tickets } = await help.owner.run(
      'query ($id: ID) { tickets(filter: { teamId: $id }, sort: { field: CREATED_AT }) { nodes { assignee { name } } } }',
      team,
    );
    return tickets.nodes.map(({ assignee }) => assignee?.name ?? null);
  }
  return {
    ...help,
    members,
    team,
    assignees,
    open: (input) => help.openTicket({ teamId: team.id, ...input }),
  };
}

it('hands tickets out in turn, only to agents who are on shift and online', async () => {
  const { open, assignees, members } = await teamOf(
    { assignment: 'IN_TURN' },
    {
      A: {},
      Away: { status: 'AWAY' },
      Off: { shifts: [] },
      Unplanned: { shifts: null },
      Books: { role: 'BILLING' },
      B: {},
    },
  );
  for (let count = 0; count < 3; count++) await open();
  expect(await assignees()).toEqual(['A', 'B', 'A']);
  expect(await notificationKinds(members.B)).toContain('TICKET_ASSIGNED');
});

it('picks the lowest load, counting tickets outside the team', async () => {
  const { open, assignees, members, openTicket } = await teamOf(
    { assignment: 'LOWEST_LOAD' },
    { A: {}, B: {} },
  );
  for (let count = 0; count < 2; count++) await openTicket({ assigneeId: members.A.id });
  for (let count = 0; count < 3; count++) await open();
  expect(await assignees()).toEqual(['B', 'B', 'A']);
});

it('keeps to the cap when tickets arrive at once, and hands the most pressing one out when there is room', async () => {
  const help = await teamOf({ assignment: 'IN_TURN', maxOpenTickets: 2 }, { A: {} });
  await Promise.all([1, 2, 3, 4].map(() => help.open()));
  expect((await help.assignees()).filter(Boolean)).toHaveLength(2);

  const urgent = await help.open({ priorityId: (await help.idsOf('ticketPriorities')).Urgent });
  await help.act(
    'closeTicket',
    await help.system.db.ticket.findFirst({ where: { assigneeId: help.members.A.id } }),
  );
  expect((await help.assignees()).filter(Boolean)).toHaveLength(3);
  expect((await help.read(urgent, 'assignee { name }')).assignee).toEqual({ name: 'A' });
});

it('lets a ticket wait until someone comes online, and never gives it back to whoever freed it', async () => {
  const { open, assignees, members, act } = await teamOf(
    { assignment: 'IN_TURN' },
    { A: { status: 'AWAY' }, B: { status: 'BUSY' } },
  );
  const ticket = await open();
  expect(await assignees()).toEqual([null]);
  await setStatus(members.A, 'ONLINE');
  expect(await assignees()).toEqual(['A']);

  await act('freeTicket', ticket, 'id', members.A);
  expect(await assignees()).toEqual([null]);
  await setStatus(members.B, 'ONLINE');
  expect(await assignees()).toEqual(['B']);
});

it('queues a hand-out only when a member of a team that hands out tickets comes online', async () => {
  const { members, agent, owner, team } = await teamOf({ assignment: 'IN_TURN' }, { A: { status: 'AWAY' } });
  await desk.runJobs();
  const run = vi.spyOn(handOutOnPresence, 'run');
  onTestFinished(() => run.mockRestore());
  async function handOutsAfter(user, status) {
    run.mockClear();
    await setStatus(user, status);
    await desk.runJobs();
    return run.mock.calls.length;
  }

  expect(await handOutsAfter(agent, 'ONLINE')).toBe(0);
  expect(await handOutsAfter(members.A, 'ONLINE')).toBe(1);
  expect(await handOutsAfter(members.A, 'ONLINE')).toBe(0);
  expect(await handOutsAfter(members.A, 'BUSY')).toBe(0);

  await owner.update('Team', team.id, { assignment: 'MANUAL' });
  expect(await handOutsAfter(members.A, 'ONLINE')).toBe(0);
});

it('hands a waiting ticket out when a heartbeat ends a silence', async () => {
  desk.clock.freeze('2030-01-07T09:00:00Z');
  const { open, assignees, members } = await teamOf({ assignment: 'IN_TURN' }, { A: {} });
  desk.clock.advance(6 * 60_000);
  await open();
  expect(await assignees()).toEqual([null]);

  await members.A.run('mutation { heartbeat { status } }');

  expect(await assignees()).toEqual(['A']);
});

it('hands a waiting ticket out when a shift starts', async () => {
  desk.clock.set('2041-06-03T08:58:00Z');
  const { open, assignees } = await teamOf(
    { assignment: 'IN_TURN' },
    { A: { shifts: [{ dayOfWeek: 1, startTime: '09:00', endTime: '17:00' }] } },
  );
  await open();
  expect(await assignees()).toEqual([null]);
  desk.clock.set('2041-06-03T09:00:00Z');
  expect(await assignees()).toEqual(['A']);
});

it('leaves tickets alone until the team is set to hand them out', async () => {
  const { open, assignees, owner, team } = await teamOf({}, { A: {} });
  await open();
  expect(await assignees()).toEqual([null]);
  await owner.update('Team', team.id, { assignment: 'LOWEST_LOAD' });
  expect(await assignees()).toEqual(['A']);
});
