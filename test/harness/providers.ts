import { DAY } from '../../platform/clock.ts';
import { CREDITOR } from './bank.ts';
import { createSeller } from './billing.ts';

const REQUEST_MANDATE =
  'mutation ($input: RequestMandateInput!) { mandate: requestMandate(input: $input) { id status signUrl } }';
export const COLLECT_INVOICE =
  'mutation ($input: CollectInvoiceInput!) { attempt: collectInvoice(input: $input) { id status amount collectOn } }';
export const CREATE_LINK =
  'mutation ($input: CreatePaymentLinkInput!) { link: createPaymentLink(input: $input) { id status url amount } }';

export async function connectProvider({ owner }, fake, input = {}) {
  const account = await owner.create(
    'ProviderAccount',
    { isTest: false, ...fake.input, ...input },
    'id callbackUrl',
  );
  fake.connected?.(account);
  return account;
}

export const requestMandate = async ({ owner }, input) =>
  (await owner.run(REQUEST_MANDATE, { input })).mandate;

/** A seller with an account at a provider. Its invoices are due at once, and its customers get one day's notice. */
export async function createMerchant(desk, fake, input) {
  const seller = await createSeller(desk, {
    settings: { ...CREDITOR, defaultDelayInDays: 0, preNotificationDays: 1 },
  });
  const { owner, account, customer } = seller;
  await owner.create('Contact', { customerId: customer.id, name: 'Pat Payer', email: 'pay@acme.example' });
  const providerAccount = await connectProvider(seller, fake, input);
  await desk.runJobs();

  const ids = { billingAccountId: account.id, providerAccountId: providerAccount.id };
  const list = async (name, fields) =>
    (await owner.run(`{ ${name}(sort: { field: CREATED_AT }) { nodes { ${fields} } } }`))[name].nodes;

  return {
    ...seller,
    providerAccount,
    invoice: async (lines) => seller.issue(await seller.draft(lines)),
    requestMandate: (more) => requestMandate(seller, { ...ids, ...more }),
    async signMandate(more) {
      const mandate = await requestMandate(seller, { ...ids, ...more });
      fake.sign(mandate.signUrl);
      await fake.deliver();
      return mandate;
    },
    collect: async (invoiceId, more) =>
      (await owner.run(COLLECT_INVOICE, { input: { invoiceId, ...more } })).attempt,
    /** Lets time pass, and runs the round that is then due. */
    async wait(milliseconds = DAY) {
      await desk.runJobs();
      desk.clock.advance(milliseconds);
      await desk.runJobs();
    },
    /** `act('cancelMandate', id)` */
    act: async (name, id, fields = 'id') =>
      (await owner.run(`mutation { result: ${name}(id: "${id}") { ${fields} } }`)).result,
    attempts: (fields = 'id kind status amount reason') => list('paymentAttempts', fields),
    mandates: (fields = 'id status reason') => list('mandates', fields),
    refunds: (fields = 'id status amount message') => list('refunds', fields),
    ledger: async () =>
      (await list('ledgerEntries', 'kind amount')).map(({ kind, amount }) => `${kind} ${amount}`),
    balance: async () => (await owner.run(`{ customer(id: "${customer.id}") { balance } }`)).customer.balance,
  };
}
