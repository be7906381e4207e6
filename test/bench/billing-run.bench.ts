import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

// `BENCH_QUICK=1` bills 100 and 300 accounts.
export const title =
  'a run that issues one invoice for each account: a monthly charge, and three usage records on one line';

const SIZES = process.env.BENCH_QUICK ? [100, 300] : [1000, 10_000];
/** The same for every size, so a run that kept its accounts in memory would end the server. */
const HEAP_MEGABYTES = 320;
const SELLER = `mutation { updateBillingSettings(input: { legalName: "Bench BV", vatNumber: "BE0123456749", defaultVatRate: "21",
  address: { street: "1 Test Street", postalCode: "1000", city: "Brussels", countryCode: "BE" } }) { id } }`;

const rounded = (value) => Number(value.toFixed(2));

async function addAccounts(connection, count) {
  const client = new pg.Client(connection);
  await client.connect();
  try {
    await client.query(`
      insert into directory.customers (id, organization_id, name)
        select gen_random_uuid(), o.id, 'Customer ' || n from directory.organizations o, generate_series(1, ${count}) n;
      insert into billing.accounts (id, organization_id, customer_id, name, currency)
        select gen_random_uuid(), organization_id, id, name, 'EUR' from directory.customers;
      insert into billing.recurring_charges (id, organization_id, billing_account_id, description, quantity, unit_price, frequency, starts_on)
        select gen_random_uuid(), organization_id, id, 'Hosting', 2, 49, 'MONTHLY', current_date - 2 from billing.accounts;
      insert into billing.usage_records (id, organization_id, billing_account_id, description, quantity, unit_price, used_on)
        select gen_random_uuid(), organization_id, id, 'Calls', 100 * n, 0.015, current_date - 2 from billing.accounts, generate_series(1, 3) n;
      analyze`);
  } finally {
    await client.end();
  }
}

async function bill({ run, megabytes }) {
  const began = performance.now();
  const { startBillingRun: started } = await run(
    'mutation { startBillingRun(input: { mode: INVOICES }) { id } }',
  );

  for (let peak = 0; ; await sleep(250)) {
    peak = Math.max(peak, megabytes());
    const { billingRun } = await run(
      'query ($id: ID!) { billingRun(id: $id) { status billedCount problemCount } }',
      started,
    );
    if (billingRun.status === 'FINISHED')
      return { ...billingRun, peak, seconds: (performance.now() - began) / 1000 };
  }
}

export default async function measure({ startServer }) {
  const measured = [];

  for (const count of SIZES) {
    const server = await startServer({ NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` });
    await server.run(SELLER);
    await addAccounts(server.connection, count);

    const first = await bill(server);
    const repeat = await bill(server);
    const { billingRuns } = await server.run('{ billingRuns { nodes { totals { amount } } } }');
    // Each invoice is 2 × 49 + 600 × 0.015, and 21% VAT.
    deepStrictEqual([first.billedCount, first.problemCount, repeat.billedCount], [count, 0, 0]);
    deepStrictEqual(billingRuns.nodes[1].totals, [{ amount: ((12_947 * count) / 100).toFixed(2) }]);
    measured.push({ count, ...first, repeat: repeat.seconds });
  }

  const [base] = measured;
  return Object.fromEntries(
    measured.map(({ count, seconds, peak, repeat }) => [
      `${count} accounts`,
      {
        seconds: rounded(seconds),
        'ms per account': rounded((seconds * 1000) / count),
        'time per account ÷ first': rounded(seconds / count / (base.seconds / base.count)),
        'peak MB': Math.round(peak),
        'peak ÷ first': rounded(peak / base.peak),
        'repeat ÷ run': rounded(repeat / seconds),
      },
    ]),
  );
}
