import { expect, it } from 'vitest';
import { setUpLink } from '../../../subgraphs/directory/index.ts';
import { errorOf } from '../../harness/client.ts';
import { PASSWORD, useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const owner = { name: 'First Owner', email: 'owner@staff.example', password: PASSWORD };

const status = async () => (await desk.anonymous.fetch('/auth/status')).json();
const setUp = (body) => desk.anonymous.post('/auth/set-up', { name: 'Société Générique', owner, ...body });

it('sets up one organisation, for the holder of the printed link', async () => {
  const token = (await setUpLink(desk.services)).split('token=')[1];
  expect(await errorOf(await setUp({ token: 'guess' }))).toMatchObject({ paths: ['token'] });
  expect(
    await errorOf(await setUp({ token, timeZone: 'Mars', owner: { ...owner, password: 'short' } })),
  ).toMatchObject({
    paths: ['timeZone', 'owner.password'],
  });
  expect(await status()).toMatchObject({ needsSetUp: true });

  const racing = await Promise.all(
    ['Société Générique', 'Société Rivale'].map((name) => setUp({ token, name, withSampleData: true })),
  );
  expect(racing.map((response) => response.status).sort()).toEqual([200, 409]);

  const session = desk.withCookieOf(racing.find(({ ok }) => ok));
  const { me, organization, customers } = await session.run(
    '{ me { role } organization { slug } customers { totalCount } }',
  );
  expect(me.role).toBe('OWNER');
  expect(organization.slug).toMatch(/^societe-(generique|rivale)$/);
  expect(customers.totalCount).toBeGreaterThan(0);
  expect(await status()).toMatchObject({ needsSetUp: false });
  expect(await setUpLink(desk.services)).toBeNull();
});
