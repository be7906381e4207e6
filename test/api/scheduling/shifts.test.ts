import { expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const SET = 'mutation ($input: SetMyScheduleInput!) { schedule: setMySchedule(input: $input) { id } }';
const BULK =
  'mutation ($input: SetSchedulesInput!) { setSchedules(input: $input) { user { id } shifts { startTime } } }';
const shift = (dayOfWeek, startTime, endTime) => ({ dayOfWeek, startTime, endTime });

async function agentWith(shifts, timeZone = 'UTC') {
  const organization = await desk.createOrganization();
  const agent = await organization.addUser('AGENT');
  const { schedule } = await agent.run(SET, { input: { timeZone, shifts } });
  const at = async (instant) =>
    (
      await agent.run(
        'query ($at: DateTime) { mySchedule { availability(at: $at) { isWorking nextShiftStart nextShiftEnd } } }',
        { at: instant },
      )
    ).mySchedule.availability;
  return { ...organization, agent, schedule, at };
}

it('works overnight and up to midnight, and not at the end of a shift', async () => {
  const { at } = await agentWith([shift(1, '22:00', '06:00'), shift(5, '16:00', '24:00')]);
  expect(await at('2026-10-20T01:00:00Z')).toEqual({
    isWorking: true,
    nextShiftStart: null,
    nextShiftEnd: '2026-10-20T06:00:00.000Z',
  });
  expect((await at('2026-10-23T23:59:30Z')).isWorking).toBe(true);
  expect(await at('2026-10-20T06:00:00Z')).toEqual({
    isWorking: false,
    nextShiftStart: '2026-10-23T16:00:00.000Z',
    nextShiftEnd: '2026-10-24T00:00:00.000Z',
  });
});

it('starts at nine in Brussels on both sides of a clock change', async () => {
  const { at } = await agentWith([shift(1, '09:00', '17:00'), shift(5, '09:00', '17:00')], 'Europe/Brussels');
  expect((await at('2026-10-22T12:00:00Z')).nextShiftStart).toBe('2026-10-23T07:00:00.000Z');
  expect((await at('2026-10-24T12:00:00Z')).nextShiftStart).toBe('2026-10-26T08:00:00.000Z');
});

it('counts back-to-back shifts as one stretch', async () => {
  const { at } = await agentWith([
    shift(2, '00:00', '02:00'),
    shift(1, '09:00', '17:00'),
    shift(1, '17:00', '00:00'),
  ]);
  expect((await at('2026-10-19T10:00:00Z')).nextShiftEnd).toBe('2026-10-20T02:00:00.000Z');
});

it("puts overrides in place of a date's shifts, and keeps them when the week changes", async () => {
  const { agent, at } = await agentWith([shift(1, '09:00', '17:00')]);
  const date = '2026-10-19';
  const next = async () => (await at('2026-10-19T00:00:00Z')).nextShiftStart;
  await agent.create('ScheduleOverride', { date, reason: 'Leave' });
  expect(await next()).toBe('2026-10-26T09:00:00.000Z');

  const morning = await agent.create('ScheduleOverride', { date, startTime: '10:00', endTime: '11:00' });
  await agent.create('ScheduleOverride', { date, startTime: '14:00', endTime: '15:00' });
  await agent.run(SET, { input: { timeZone: 'UTC', shifts: [] } });
  const { mySchedule } = await agent.run(
    '{ mySchedule { overrides { startTime } stretches(from: "2026-10-19T10:30:00Z", until: "2026-10-27T00:00:00Z") { start } } }',
  );
  expect(mySchedule).toEqual({
    overrides: [{ startTime: '10:00' }, { startTime: '14:00' }],
    stretches: [{ start: '2026-10-19T10:30:00.000Z' }, { start: '2026-10-19T14:00:00.000Z' }],
  });

  await agent.run('mutation ($id: ID!) { deleteScheduleOverride(id: $id) }', morning);
  expect(await next()).toBe('2026-10-19T14:00:00.000Z');
});

it('refuses a wrong time, day or zone by its field, and keeps the schedule', async () => {
  const { agent, at } = await agentWith([shift(1, '09:00', '17:00')]);
  for (const [path, input] of [
    ['timeZone', { timeZone: 'Mars/Olympus', shifts: [] }],
    ['shifts.0.dayOfWeek', { shifts: [shift(7, '09:00', '17:00')] }],
    ['shifts.0.startTime', { shifts: [shift(1, '24:00', '17:00')] }],
    ['shifts.0.endTime', { shifts: [shift(1, '09:00', '9:60')] }],
    ['shifts.0.endTime', { shifts: [shift(1, '09:00', '09:00')] }],
  ]) {
    expect(await agent.fail(SET, { input: { timeZone: 'UTC', ...input } })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: [path],
    });
  }
  expect(
    (await agent.failToCreate('ScheduleOverride', { date: '2026-10-19', startTime: '10:00' })).paths,
  ).toEqual(['endTime']);
  expect((await agent.failToCreate('ScheduleOverride', { date: '2026-02-30' })).paths).toEqual(['date']);
  expect((await at('2026-10-19T10:00:00Z')).isWorking).toBe(true);
});

it("lets an admin set and delete anyone's schedule, and an agent only their own", async () => {
  const { owner, agent, schedule, addUser } = await agentWith([]);
  const colleague = await addUser('AGENT');
  const input = { userIds: [colleague.id, agent.id], timeZone: 'UTC', shifts: [shift(3, '08:00', '16:00')] };
  const DELETE = 'mutation ($id: ID!) { deleteSchedule(id: $id) }';

  expect((await agent.fail(BULK, { input })).code).toBe('FORBIDDEN');
  expect((await colleague.failToCreate('ScheduleOverride', { date: '2026-10-19' })).code).toBe('NOT_FOUND');
  expect((await owner.run(BULK, { input })).setSchedules).toEqual(
    input.userIds.map((id) => ({ user: { id }, shifts: [{ startTime: '08:00' }] })),
  );
  expect((await colleague.fail(DELETE, schedule)).code).toBe('FORBIDDEN');
  expect(
    (await colleague.failToCreate('ScheduleOverride', { userId: agent.id, date: '2026-10-19' })).code,
  ).toBe('FORBIDDEN');

  const dayOff = await owner.create('ScheduleOverride', { userId: agent.id, date: '2026-10-19' });
  expect((await colleague.fail('mutation ($id: ID!) { deleteScheduleOverride(id: $id) }', dayOff)).code).toBe(
    'FORBIDDEN',
  );
  await agent.run(DELETE, schedule);
  expect(
    await agent.run('{ mySchedule { id } schedules { totalCount } scheduleOverrides { totalCount } }'),
  ).toEqual({
    mySchedule: null,
    schedules: { totalCount: 1 },
    scheduleOverrides: { totalCount: 0 },
  });
});
