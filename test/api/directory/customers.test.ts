import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const address = { street: '1 Test Street', postalCode: '1000', city: 'Brussels', countryCode: 'be' };

describe('customers', () => {
  it('stores tidied values', async () => {
    const { owner } = await desk.createOrganization();
    const input = {
      name: ' Çelik & Fils ',
      address,
      vatNumber: 'be 0123.456.749',
      mailDomains: ['@Celik.example', 'celik.example'],
      language: 'fr_be',
    };

    expect(
      await owner.create('Customer', input, 'name vatNumber mailDomains language address { countryCode }'),
    ).toEqual({
      name: 'Çelik & Fils',
      vatNumber: 'BE0123456749',
      mailDomains: ['celik.example'],
      language: 'fr-BE',
      address: { countryCode: 'BE' },
    });
  });

  it('names every wrong field and stores nothing', async () => {
    const { owner } = await desk.createOrganization();
    const error = await owner.failToCreate('Customer', {
      name: ' ',
      address: { ...address, countryCode: 'Belgium' },
      mailDomains: ['no domain'],
    });

    expect(error).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['name', 'address.countryCode', 'mailDomains.0'],
    });
    expect(await owner.run('{ customers { totalCount } }')).toEqual({ customers: { totalCount: 0 } });
  });

  it('keeps an omitted field and clears a null one', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Customer', { name: 'Acme', address, vatNumber: 'BE0123456749' });

    expect(await owner.update('Customer', id, { address: null }, 'name vatNumber address { city }')).toEqual({
      name: 'Acme',
      vatNumber: 'BE0123456749',
      address: null,
    });
    expect(await owner.failToUpdate('Customer', id, { name: null })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['name'],
    });
  });

  it('says what still uses a customer that cannot be deleted', async () => {
    const { owner } = await desk.createOrganization();
    const { id } = await owner.create('Customer', { name: 'Acme' });
    await owner.create('Contact', { customerId: id, name: 'Front desk' });

    expect(await owner.fail('mutation ($id: ID!) { deleteCustomer(id: $id) }', { id })).toMatchObject({
      code: 'CONFLICT',
      message: 'This customer is still used by contacts.',
    });
  });

  it('logs who changed what, before and after', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const agent = await addUser('AGENT');
    const { id } = await owner.create('Customer', { name: 'Acme', language: 'en' });
    await agent.update('Customer', id, { name: 'Acme Ltd', language: 'en' });

    const { auditEntries } = await owner.run(
      'query ($id: ID) { auditEntries(filter: { entityId: $id, action: "updated" }) { nodes { actor { id } apiKey { name } before after } } }',
      { id },
    );
    expect(auditEntries.nodes).toEqual([
      {
        actor: { id: agent.id },
        apiKey: { name: 'Test key' },
        before: { name: 'Acme' },
        after: { name: 'Acme Ltd' },
      },
    ]);
  });

  it('announces a committed change, and not a refused one', async () => {
    const { owner } = await desk.createOrganization();
    const changes = await owner.subscribe(
      'subscription { recordChanged(entityTypes: ["Customer"]) { entityId kind } }',
    );
    await owner.failToCreate('Customer', { name: '' });
    const { id } = await owner.create('Customer', { name: 'Acme' });

    expect(await changes.next()).toEqual({ recordChanged: { entityId: id, kind: 'CREATED' } });
  });
});

describe('contacts', () => {
  it('refuses a second contact with one address, in any case', async () => {
    const { owner } = await desk.createOrganization();
    await owner.create('Contact', { email: 'desk@acme.example' });

    expect(await owner.failToCreate('Contact', { email: 'Desk@Acme.example' })).toMatchObject({
      code: 'CONFLICT',
      paths: ['email'],
    });
  });

  it('needs something to call the contact by', async () => {
    const { owner } = await desk.createOrganization();
    expect(await owner.failToCreate('Contact', { name: '' })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['name'],
    });
  });

  it("cannot be attached to another organisation's customer", async () => {
    const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
    const { id } = await theirs.owner.create('Customer', { name: 'Theirs' });

    expect(await ours.owner.failToCreate('Contact', { customerId: id, name: 'Desk' })).toMatchObject({
      code: 'NOT_FOUND',
      paths: ['customerId'],
    });
  });
});
