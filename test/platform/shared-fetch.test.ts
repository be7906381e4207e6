import { expect, it } from 'vitest';
import { sharedFetch } from '../../platform/shared-fetch.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

function recording() {
  const calls = [];
  const fetch = sharedFetch(async ({ organizationId }, keys) => {
    calls.push(keys);
    if (keys.includes('bad')) throw new Error('Bad key.');
    return { organizationId, keys };
  });
  return { calls, fetch };
}

it('sends those that come during a fetch as one, afterwards, and never with those of another organisation', async () => {
  const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
  const { calls, fetch } = recording();
  const found = await Promise.all([
    fetch(ours.system, ['a']),
    fetch(ours.system, ['a', 'b']),
    fetch(theirs.system, ['x']),
    fetch(ours.system, ['c']),
  ]);

  expect(calls).toEqual([['a'], ['x'], ['a', 'b', 'c']]);
  expect(found.map(({ organizationId }) => organizationId)).toEqual([ours.id, ours.id, theirs.id, ours.id]);
});

it("keeps one request's failure from the others", async () => {
  const { system } = await desk.createOrganization();
  const { fetch } = recording();
  const outcomes = await Promise.allSettled([['bad'], ['bad'], ['b']].map((keys) => fetch(system, keys)));
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
});

it('shares nothing with a transaction, which sees rows that others must not', async () => {
  const { system } = await desk.createOrganization();
  const { calls, fetch } = recording();
  await system.transaction((tx) =>
    Promise.all([fetch(system, ['a']), fetch(tx, ['b']), fetch(system, ['c'])]),
  );
  expect(calls).toEqual([['a'], ['b'], ['c']]);
});
