import { afterEach, expect, it } from 'vitest';
import { MINUTE, SECOND } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

const BEAT = 'mutation { heartbeat { status message } }';
const beat = async (user) => (await user.run(BEAT)).heartbeat;
const set = (user, input) =>
  user.run('mutation ($input: SetMyPresenceInput!) { setMyPresence(input: $input) { status } }', { input });

async function wait(milliseconds) {
  desk.clock.advance(milliseconds);
  await desk.runJobs();
}

it('brings a user online, and takes one beat in 30 seconds however many tabs send it', async () => {
  const { owner } = await desk.createOrganization();
  const answers = await Promise.all([1, 2, 3].map(() => owner.request(BEAT)));
  expect(answers.flatMap(({ data }) => data?.heartbeat.status ?? [])).toEqual(['ONLINE']);

  await wait(10 * SECOND);
  const refusal = await owner.fail(BEAT);
  expect(refusal.code).toBe('TOO_MANY_REQUESTS');
  await wait(refusal.retryAfterSeconds * SECOND);
  expect(refusal.retryAfterSeconds).toBeLessThanOrEqual(20);
  expect((await beat(owner)).status).toBe('ONLINE');
});

it('announces offline after five silent minutes, and the chosen status when the user is back, and nothing between', async () => {
  const { owner } = await desk.createOrganization();
  const changes = await owner.subscribe('subscription { presenceChanged { status } }');
  const next = async () => (await changes.next()).presenceChanged.status;
  await set(owner, { status: 'BUSY', message: 'On a call' });
  expect(await next()).toBe('BUSY');

  await wait(4 * MINUTE);
  expect(await beat(owner)).toEqual({ status: 'BUSY', message: 'On a call' });
  await wait(4 * MINUTE);
  expect((await owner.run('{ myPresence { status } }')).myPresence.status).toBe('BUSY');
  await wait(MINUTE);
  expect(await next()).toBe('OFFLINE');

  await beat(owner);
  expect(await next()).toBe('BUSY');
});

it('leaves offline a user who chose it', async () => {
  const { owner } = await desk.createOrganization();
  await set(owner, { status: 'OFFLINE' });
  expect((await beat(owner)).status).toBe('OFFLINE');
});

it('reads as offline after five minutes even before the job has run', async () => {
  const { owner } = await desk.createOrganization();
  await beat(owner);
  desk.clock.advance(5 * MINUTE);
  expect((await owner.run('{ myPresence { status } }')).myPresence.status).toBe('OFFLINE');
});
