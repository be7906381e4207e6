import { describe, expect, it } from 'vitest';
import { createSeller, UPDATE_SETTINGS } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();

describe('billing settings', () => {
  it('stores bank details in their electronic form', async () => {
    const { owner } = await desk.createOrganization();
    const input = {
      iban: 'nl91 abna 0417 1643 00',
      sepaCreditorId: 'de98 zzz 09999999999',
      defaultVatRate: '5.50',
    };

    expect((await owner.run(UPDATE_SETTINGS, { input })).updateBillingSettings).toEqual({
      legalName: null,
      iban: 'NL91ABNA0417164300',
      sepaCreditorId: 'DE98ZZZ09999999999',
      defaultVatRate: '5.5',
      defaultDelayInDays: 30,
    });
  });

  it('names every wrong field and stores nothing', async () => {
    const { owner } = await desk.createOrganization();
    const input = {
      legalName: 'Test',
      iban: 'NL91ABNA0417163400',
      sepaCreditorId: 'DE97ZZZ09999999999',
      defaultVatRate: '121',
      defaultDelayInDays: -1,
    };

    expect(await owner.fail(UPDATE_SETTINGS, { input })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['iban', 'sepaCreditorId', 'defaultVatRate', 'defaultDelayInDays'],
    });
    expect(await owner.run('{ billingSettings { legalName } }')).toEqual({
      billingSettings: { legalName: null },
    });
  });

  it('can be changed by the billing role, and not by an agent', async () => {
    const { addUser } = await desk.createOrganization();
    const [bookkeeper, agent] = [await addUser('BILLING'), await addUser('AGENT')];
    const input = { legalName: 'Test' };

    expect((await bookkeeper.run(UPDATE_SETTINGS, { input })).updateBillingSettings).toMatchObject(input);
    expect(await agent.fail(UPDATE_SETTINGS, { input })).toMatchObject({ code: 'FORBIDDEN' });
  });
});

describe('payment methods', () => {
  it('start as one of each kind', async () => {
    const { owner } = await desk.createOrganization();
    const { paymentMethods } = await owner.run('{ paymentMethods { nodes { kind } } }');
    expect(paymentMethods.nodes.map(({ kind }) => kind)).toEqual([
      'BANK_TRANSFER',
      'CARD',
      'SEPA_DIRECT_DEBIT',
    ]);
  });
});

describe('billing accounts', () => {
  it("take the customer's name and the organisation's currency by default", async () => {
    const { owner, customer } = await createSeller(desk, { currency: 'SEK' });
    await owner.create('BillingAccount', { customerId: customer.id, name: 'Tokyo office', currency: 'jpy' });

    const { customers } = await owner.run(
      '{ customers { nodes { billingAccounts { nodes { name currency } } } } }',
    );
    expect(customers.nodes[0].billingAccounts.nodes).toEqual([
      { name: 'Acme', currency: 'SEK' },
      { name: 'Tokyo office', currency: 'JPY' },
    ]);
  });

  it("cannot be opened for another organisation's customer", async () => {
    const [ours, theirs] = [await createSeller(desk), await createSeller(desk)];
    expect(await ours.owner.failToCreate('BillingAccount', { customerId: theirs.customer.id })).toMatchObject(
      {
        code: 'NOT_FOUND',
        paths: ['customerId'],
      },
    );
  });

  it('cannot be deleted while a proforma uses them', async () => {
    const { owner, account, draft } = await createSeller(desk);
    await draft();
    expect(await owner.fail('mutation ($id: ID!) { deleteBillingAccount(id: $id) }', account)).toMatchObject({
      code: 'CONFLICT',
      message: 'This billing account is still used by proformas.',
    });
  });
});
