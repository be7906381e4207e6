import { describe, expect, it, onTestFinished } from 'vitest';
import { DAY } from '../../../platform/clock.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const CREATE = 'mutation ($input: CreateApiKeyInput!) { createApiKey(input: $input) { secret } }';

async function createKey(user, input) {
  const { secret, apiKey } = await user.create(
    'ApiKey',
    { name: 'Script', ...input },
    'secret apiKey { id }',
  );
  return desk.client({ apiKey: secret, secret, id: apiKey.id });
}

describe('an API key', () => {
  it('may be narrower than its user, and cannot widen itself', async () => {
    const key = await createKey((await desk.createOrganization()).owner, { role: 'AGENT' });

    expect(await key.fail('{ invitations { totalCount } }')).toMatchObject({ code: 'FORBIDDEN' });
    for (const role of ['ADMIN', undefined]) {
      expect(await key.fail(CREATE, { input: { name: 'Wider', role } })).toMatchObject({ paths: ['role'] });
    }
  });

  it('loses rights along with its user', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const admin = await addUser('ADMIN');
    const key = await createKey(admin, { role: 'ADMIN' });
    await owner.update('User', admin.id, { role: 'VIEWER' });

    expect(await key.failToCreate('Customer', { name: 'Acme' })).toMatchObject({ code: 'FORBIDDEN' });
  });

  it('expires, and cannot make a key that outlives it', async () => {
    const inDays = (days) => new Date(Date.now() + days * DAY);
    const key = await createKey((await desk.createOrganization()).owner, { expiresAt: inDays(2) });
    for (const expiresAt of [undefined, inDays(3), inDays(-1)]) {
      expect(await key.fail(CREATE, { input: { name: 'Heir', expiresAt } })).toMatchObject({
        paths: ['expiresAt'],
      });
    }
    await createKey(key, { expiresAt: inDays(1) });

    desk.clock.advance(2 * DAY);
    onTestFinished(desk.clock.reset);
    expect(await key.fail('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('is hidden from colleagues, but not from an administrator', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const [agent, colleague] = [await addUser('AGENT'), await addUser('AGENT')];
    const key = await createKey(agent);
    const REVOKE = 'mutation ($id: ID!) { revokeApiKey(id: $id) { id } }';

    expect(await colleague.run('{ apiKeys { totalCount } }')).toEqual({ apiKeys: { totalCount: 1 } });
    expect(await colleague.fail(REVOKE, { id: key.id })).toMatchObject({ code: 'NOT_FOUND' });
    await owner.run(REVOKE, { id: key.id });
    expect(await key.fail('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  it('is neither stored nor logged, and the audit log hides even its digest', async () => {
    const { owner, system } = await desk.createOrganization();
    const key = await createKey(owner);
    await key.run('{ me { id } }');
    const { auditEntries } = await owner.run(
      'query ($id: ID) { auditEntries(filter: { entityId: $id }) { nodes { after } } }',
      { id: key.id },
    );

    expect(JSON.stringify([await system.db.apiKey.findMany(), desk.logs])).not.toContain(key.secret);
    expect(auditEntries.nodes).toMatchObject([{ after: { name: 'Script', tokenHash: '(secret)' } }]);
  });
});
