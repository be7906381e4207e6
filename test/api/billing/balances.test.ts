import { describe, expect, it } from 'vitest';
import { createSeller } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const BALANCES = '{ customers { nodes { name balance balances { amount currency } } } }';

describe("a customer's balance", () => {
  it('is zero until something is issued', async () => {
    const { owner, draft } = await createSeller(desk, { currency: 'KWD' });
    await draft();
    expect((await owner.run(BALANCES)).customers.nodes).toEqual([
      { name: 'Acme', balance: '0.000', balances: [] },
    ]);
  });

  it('adds up invoices, and keeps currencies apart', async () => {
    const { owner, customer, draft, issue } = await createSeller(desk);
    const yen = await owner.create('BillingAccount', { customerId: customer.id, currency: 'JPY' });
    await issue(await draft());
    await issue(await draft([{ unitPrice: '0.10' }]));
    await issue(await draft([{}], yen.id));

    expect((await owner.run(BALANCES)).customers.nodes[0]).toEqual({
      name: 'Acme',
      balance: '121.12',
      balances: [
        { amount: '121.12', currency: 'EUR' },
        { amount: '121', currency: 'JPY' },
      ],
    });
    expect((await owner.run('{ customers { nodes { invoices { totalCount } } } }')).customers.nodes).toEqual([
      { invoices: { totalCount: 3 } },
    ]);
  });

  it('takes one statement for any number of customers', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    for (let count = 1; count <= 6; count++) {
      const customer = await owner.create('Customer', { name: `Customer ${count}` });
      const account = await owner.create('BillingAccount', { customerId: customer.id });
      await issue(await draft([{ quantity: count, vatRate: '0' }], account.id));
    }

    let answer;
    const statements = await desk.statementsDuring(async () => (answer = await owner.run(BALANCES)));
    expect(answer.customers.nodes.map(({ balance }) => balance)).toEqual(
      [0, 100, 200, 300, 400, 500, 600].map((amount) => `${amount}.00`),
    );
    expect(statements.filter((statement) => statement.includes('billing'))).toHaveLength(1);
  });
});

describe('billing lists', () => {
  it('take no more statements for more rows', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    const query = `{
      proformas { nodes { customer { name } totals { gross } lines { net } invoice { sales { net unitPrice } } } }
    }`;
    const count = async () =>
      (await desk.statementsDuring(() => owner.run(query))).filter((statement) =>
        statement.includes('billing'),
      ).length;
    await issue(await draft());
    const forOne = await count();
    for (let more = 0; more < 4; more++) await issue(await draft([{}, {}]));

    expect(await count()).toBe(forOne);
  });
});
