import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { inTurn } from '../../platform/turns.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

/** The same caller in a process that shares only the database. */
function elsewhere({ organizationId, services }) {
  let state;
  return {
    organizationId,
    services: { database: services.database, stateOf: (kind) => (state ??= kind.open()) },
  };
}

it('runs work of one name one at a time across processes, also after a failure', async () => {
  const { system } = await desk.createOrganization();
  const steps = [];
  async function work() {
    steps.push('in');
    await sleep(100);
    steps.push('out');
    throw new Error('Refused');
  }

  const other = elsewhere(system);
  const ends = await Promise.allSettled(
    [system, other, system, other].map((each) => inTurn(each, 'a', work)),
  );
  expect(ends.map(({ reason }) => reason.message)).toEqual(Array(4).fill('Refused'));
  expect(steps.join(' ')).toBe('in out in out in out in out');
});

it('does not hold back another name', async () => {
  const { system } = await desk.createOrganization();
  expect(await inTurn(system, 'a', () => inTurn(elsewhere(system), 'b', async () => 'ran'))).toBe('ran');
});
