import { expect, it } from 'vitest';
import { DAY, MINUTE } from '../../platform/clock.ts';
import { exact } from '../../platform/decimal.ts';
import { UNDER_WAY } from '../../subgraphs/billing/collections/attempt.ts';
import { sum } from '../../subgraphs/billing/money/money.ts';
import { savePaymentPlan } from '../../subgraphs/billing/payment-plans/save-plan.ts';
import { DIGIWALLET } from '../fakes/digiwallet.ts';
import { FAULTS, useProviderFake } from '../fakes/payment-provider.ts';
import { SLIMPAY } from '../fakes/slimpay.ts';
import { TWIKEY } from '../fakes/twikey.ts';
import { CREDITOR } from '../harness/bank.ts';
import { createSeller } from '../harness/billing.ts';
import { useDesk } from '../harness/desk.ts';
import { COLLECT_INVOICE, connectProvider, requestMandate } from '../harness/providers.ts';
import { randomFrom } from '../harness/random.ts';

const SEED = Number(process.env.SEED ?? 20261);
const ACCOUNTS = 24;
const INVOICES_EACH = 9;

const desk = useDesk();
const fakes = [TWIKEY, SLIMPAY, DIGIWALLET].map((provider) => useProviderFake(desk, provider));

/** Every invoice has an amount of its own, by which a fake's ledger names it. Some accounts have a second mandate. */
async function createDebtors() {
  const seller = await createSeller(desk, {
    settings: { ...CREDITOR, defaultDelayInDays: 0, preNotificationDays: 1 },
  });
  const { owner, customer, system } = seller;
  const providerIds = [];
  for (const fake of fakes) providerIds.push((await connectProvider(seller, fake)).id);
  const { id: paymentMethodId } = await system.db.paymentMethod.findFirst({
    where: { kind: 'SEPA_DIRECT_DEBIT' },
  });

  const invoices = [];
  for (let index = 0; index < ACCOUNTS; index++) {
    const { id: billingAccountId } = await owner.create('BillingAccount', { customerId: customer.id });
    const bank = index % 4 === 0 && { iban: 'NL91ABNA0417164300', signatureDate: new Date('2025-03-24') };
    await system.transaction((tx) =>
      savePaymentPlan(tx, billingAccountId, { paymentMethodId, paymentEmail: 'pay@acme.example', ...bank }),
    );

    for (const which of [index, ...(index % 4 === 1 ? [index + 1] : [])].map((each) => each % fakes.length))
      fakes[which].sign(
        (await requestMandate(seller, { billingAccountId, providerAccountId: providerIds[which] })).signUrl,
      );
    const prices = Array.from(
      { length: INVOICES_EACH },
      (_, each) => `${100 + index * INVOICES_EACH + each}.07`,
    );
    for (const unitPrice of prices)
      invoices.push({
        amount: unitPrice,
        ...(await seller.issue(await seller.draft([{ unitPrice, vatRate: '0' }], billingAccountId))),
      });
  }
  for (const fake of fakes) await fake.deliver();
  return { ...seller, providerIds, invoices };
}

it(
  `charges no invoice twice and agrees with every provider's ledger, whatever goes wrong (seed ${SEED})`,
  { timeout: 300_000 },
  async () => {
    const { chance, pick, next } = randomFrom(SEED);
    const { owner, system, providerIds, invoices, customer } = await createDebtors();
    const met = new Set();

    const holding = (debits) => debits.filter(({ state }) => state === 'pending' || state === 'paid');
    async function expectNoneTwice() {
      const atBank = await system.db.paymentAttempt.findMany({
        where: { provider: 'BANK', status: { in: ['PENDING', 'PAID'] } },
      });
      const amounts = [...fakes.flatMap((fake) => holding(fake.ledger())), ...atBank].map(({ amount }) =>
        Number(amount),
      );
      expect(amounts.filter((amount, index) => amounts.indexOf(amount) !== index)).toEqual([]);
    }

    /** Without a reference, only the callback tells of a charge whose answer was lost, so those are never dropped. */
    const shuffled = (callbacks) =>
      callbacks
        .flatMap((callback) =>
          chance(0.2)
            ? [callback, callback]
            : chance(0.2) && !String(callback.init.body).includes('trxid')
              ? []
              : [callback],
        )
        .map((callback) => [next(), callback])
        .sort(([a], [b]) => a - b)
        .map(([, callback]) => callback);

    /** What staff do where a provider cannot say: they look at its dashboard. */
    async function lookUpUnknown() {
      for (const { id, amount } of await system.db.paymentAttempt.findMany({
        where: { status: 'UNKNOWN', provider: 'DIGIWALLET' },
      })) {
        if (holding(fakes.at(-1).ledger()).some((debit) => amount.eq(debit.amount))) continue;
        await owner.run(
          `mutation { failPaymentAttempt(id: "${id}") { id } retryPaymentAttempt(id: "${id}") { id } }`,
        );
      }
    }

    async function day(isRough) {
      desk.clock.advance(DAY);
      const meddling = Array.from({ length: isRough ? 12 : 0 }, () =>
        owner.request(COLLECT_INVOICE, { input: { invoiceId: pick(invoices).id } }),
      );
      const runs = [1, 2].map(() =>
        owner.run(`mutation { createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }`),
      );
      const syncs = [...providerIds, ...providerIds].map((id) =>
        owner.run(`mutation { syncProviderAccount(id: "${id}") { id } }`),
      );
      const [answers] = await Promise.all([Promise.all(meddling), desk.runJobs(), ...runs, ...syncs]);
      expect(
        answers
          .flatMap(({ errors = [] }) => errors)
          .filter(({ extensions }) => extensions.code !== 'CONFLICT'),
      ).toEqual([]);
      for (let pause = 0; pause < 3; pause++) {
        desk.clock.advance(20 * MINUTE);
        await desk.runJobs();
      }
      await expectNoneTwice();

      for (const fake of fakes) {
        for (const { id, state } of fake.ledger()) {
          if (state === 'pending' && (!isRough || chance(0.7)))
            fake.settle(id, isRough && chance(0.1) ? 'failed' : 'paid', 'AM04');
          if (state === 'paid' && isRough && chance(0.05))
            fake.settle(id, 'returned', pick(['AM04', 'MD06']));
        }
        await fake.deliver(shuffled);
      }
      await lookUpUnknown();
    }

    for (const fake of fakes) {
      fake.faultFor = () => {
        const fault = chance(0.1) ? pick(FAULTS) : undefined;
        met.add(fault);
        return fault;
      };
    }
    await Promise.all([
      ...providerIds.map((id) => owner.update('ProviderAccount', id, { collectsAutomatically: true })),
      owner.run('mutation { createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }'),
    ]);
    for (let days = 0; days < 5; days++) await day(true);

    for (const fake of fakes) fake.faultFor = () => undefined;
    const underWay = { provider: { not: 'BANK' }, status: { in: UNDER_WAY } };
    for (
      let days = 0;
      days < 2 || (days < 15 && (await system.db.paymentAttempt.count({ where: underWay })) > 0);
      days++
    )
      await day(false);

    expect([...met].filter(Boolean).toSorted()).toEqual(FAULTS.toSorted());
    expect(await system.db.paymentAttempt.findMany({ where: underWay })).toEqual([]);
    let collected = exact('0');
    for (const [index, fake] of fakes.entries()) {
      const theirs = fake
        .ledger()
        .filter(({ state }) => state === 'paid')
        .map(({ amount }) => amount);
      const ours = await system.db.payment.findMany({
        where: { reversedOn: null, attempts: { some: { providerAccountId: providerIds[index] } } },
      });
      // Each provider has 36 invoices to itself, whoever wins the others.
      expect(theirs.length).toBeGreaterThan(15);
      expect(ours.map(({ amount }) => amount.toFixed(2)).toSorted()).toEqual(theirs.toSorted());
      collected = collected.plus(sum(theirs));
    }
    const { balance } = (await owner.run(`{ customer(id: "${customer.id}") { balance } }`)).customer;
    expect(balance).toBe(
      sum(invoices.map(({ amount }) => amount))
        .minus(collected)
        .toFixed(2),
    );
    expect(await system.db.payment.count({ where: { unallocatedAmount: { not: 0 } } })).toBe(0);
  },
);
