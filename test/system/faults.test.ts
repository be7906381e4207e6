import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { SECOND } from '../../platform/clock.ts';
import { withConnection } from '../../platform/database/held-connection.ts';
import { useProviderFake } from '../fakes/payment-provider.ts';
import { TWIKEY } from '../fakes/twikey.ts';
import { ledgerdesk } from '../harness/command.ts';
import { Desk } from '../harness/desk.ts';
import { hasInstalledPostgres, startInstalledPostgres } from '../harness/installed-postgres.ts';
import { createMerchant } from '../harness/providers.ts';
import { randomFrom } from '../harness/random.ts';
import { startWriteLoad } from '../harness/write-load.ts';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 4);
const FAULTS = ['kill', 'fast', 'immediate', 'both'];
const PROMISED = { timeout: 30 * SECOND, interval: 200 };

/** Jobs that a worker has, or should take. Mail has nowhere to go here, and waits. */
const OWED_JOBS = `select id, revision, task_identifier, locked_by, attempts, last_error from graphile_worker.jobs
  where task_identifier <> 'platform.deliverMail'
    and (locked_at is not null or attempts < max_attempts and (run_at <= now() or last_error is not null))`;

/** A debit waits a day for its notice, and one in doubt a quarter of an hour. Neither has to here. */
const HURRY_DEBITS = `
  update billing.payment_attempts set collect_on = current_date - 1 where id in (
    select id from billing.payment_attempts where status = 'QUEUED' for update skip locked);
  update billing.payment_attempts set sent_at = now() - interval '15 minutes', check_at = now() where id in (
    select id from billing.payment_attempts where status in ('SENDING', 'UNKNOWN') for update skip locked)`;

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

describe.skipIf(!hasInstalledPostgres)('under a write load', () => {
  // It sets the scene in this process, and then leaves its port and data to the processes that are killed.
  const desk = new Desk();
  let postgres;
  beforeAll(async () => {
    postgres = await startInstalledPostgres();
    await desk.start({ DATABASE_URL: postgres.url });
  });
  afterAll(async () => {
    await desk.server?.stop();
    await postgres?.remove();
    rmSync(desk.environment.DATA_DIR, { recursive: true, force: true });
  });

  const query = (text) =>
    withConnection(postgres.connection, async (client) => (await client.query(text)).rows);
  const provider = useProviderFake(
    {
      ...{ clock: desk.clock, anonymous: desk.anonymous, runJobs: () => desk.runJobs() },
      get services() {
        return { settings: desk.services.settings, database: { pool: { query } } };
      },
    },
    TWIKEY,
  );

  async function setTheScene() {
    const merchant = await createMerchant(desk, provider);
    const { owner, customer } = merchant;
    const billingAccountIds = [];
    for (let count = 0; count < 3; count++) {
      const { id } = await owner.create('BillingAccount', { customerId: customer.id });
      await merchant.signMandate({ billingAccountId: id });
      billingAccountIds.push(id);
    }
    const contact = await owner.create('Contact', {
      customerId: customer.id,
      name: 'Shop',
      email: 'shop@acme.example',
    });
    const mailbox = {
      name: 'Help',
      address: 'help@desk.example',
      intake: 'API',
      opensTicketsForAnyone: true,
    };
    await owner.create('Mailbox', mailbox);
    await desk.server.stop();

    // The provider has acted well before it answers, so that faults fall in between.
    const { answer } = provider;
    provider.answer = (request) => sleep(40, answer(request));
    return { ...merchant, billingAccountIds, contactId: contact.id };
  }

  /** A new subscriber that has heard of a change. `isSilent` tells whether it has had no news since `mark`. */
  async function subscribe(owner) {
    const { results, closed, next } = await owner.subscribe('subscription { recordChanged { kind } }');
    let [isClosed, heard] = [false, 0];
    void closed.then(() => (isClosed = true));
    await next();
    return {
      mark: () => void (heard = results.length),
      isSilent: () => !isClosed && !results.some(({ errors }) => errors) && results.length === heard,
    };
  }

  async function expectJobsToResume(message) {
    const owed = await query(OWED_JOBS);
    const isAmong = (job) => owed.some(({ id, revision }) => id === job.id && revision === job.revision);
    await expect
      .poll(async () => (await query(OWED_JOBS)).filter(isAmong), { ...PROMISED, message })
      .toEqual([]);
  }

  async function expectEachWriteOnce(owner, { tickets, replies, mails, invoices, debits }) {
    expect(sorted(await query('select id, subject from support.tickets'))).toEqual(
      sorted([...tickets, ...mails.map(({ ticketId, subject }) => ({ id: ticketId, subject }))]),
    );
    const messages = await query('select id, ticket_id as "ticketId" from support.messages');
    expect(sorted(messages)).toEqual(sorted(replies));

    expect(sorted(await query('select id from support.incoming_mails'))).toEqual(
      sorted(mails.map(({ id }) => ({ id }))),
    );
    for (const { id, raw } of mails) {
      const { incomingMail } = await owner.run(`{ incomingMail(id: "${id}") { rawUrl } }`);
      expect(await (await owner.fetch(incomingMail.rawUrl)).text()).toBe(String(raw));
    }

    const issued = await query(
      'select id, number, round(gross, 2) as amount from billing.invoices order by number',
    );
    expect(sorted(issued)).toEqual(sorted(invoices));
    expect(issued.map(({ number }) => Number(/\d+$/.exec(number)[0]))).toEqual(
      invoices.map((_, index) => index + 1),
    );
    expect(sorted(await query('select invoice_id as id from billing.ledger_entries'))).toEqual(
      sorted(invoices.map(({ id }) => ({ id }))),
    );

    expect(sorted(await query('select id, invoice_id as "invoiceId" from billing.payment_attempts'))).toEqual(
      sorted(debits),
    );
    expect(sorted(provider.ledger().map(({ amount }) => amount))).toEqual(
      sorted(invoices.map(({ amount }) => amount)),
    );
  }

  it(
    `nothing is lost, doubled or left waiting when the server is killed or PostgreSQL restarts (seed ${SEED})`,
    { timeout: (120 + 90 * ROUNDS) * SECOND },
    async () => {
      const { next } = randomFrom(SEED);
      const scene = await setTheScene();
      const { owner } = scene;

      const env = {
        ...desk.environment,
        PORT: String(desk.server.port),
        TWIKEY_URL: provider.url,
        LOG_LEVEL: 'warn',
      };
      let server, crash;
      async function start() {
        const started = (server = ledgerdesk(['start'], { cwd: env.DATA_DIR, env }));
        void started.exited.then(({ code, stderr }) => code !== null && (crash = stderr.slice(-3000)));
        await started.address();
      }
      await start();

      const load = startWriteLoad(owner, scene);
      const sync = `mutation { syncProviderAccount(id: "${scene.providerAccount.id}") { id } }`;
      const hurry = () => query(HURRY_DEBITS).then(() => owner.request(sync));
      const hurrying = setInterval(() => hurry().catch(() => undefined), SECOND);
      onTestFinished(() => (clearInterval(hurrying), load.abandon()));

      let deck = [];
      for (let round = 1; round <= ROUNDS; round++) {
        if (deck.length === 0) deck = [...FAULTS];
        const [fault] = deck.splice(Math.floor(next() * deck.length), 1);
        const message = `Round ${round}, after "${fault}"`;
        const subscriber = await subscribe(owner);
        await sleep((1 + 3 * next()) * SECOND);

        const isKilled = fault === 'kill' || fault === 'both';
        await Promise.all([
          isKilled && server.stop('SIGKILL'),
          fault !== 'kill' && postgres.stop(fault === 'fast' ? 'fast' : 'immediate'),
        ]);
        await sleep(2 * next() * SECOND);
        if (fault !== 'kill') await postgres.start();
        if (isKilled) await start();

        expect(crash, message).toBeUndefined();
        subscriber.mark();
        const isReady = () =>
          owner.fetch('/health/ready').then(
            ({ ok }) => ok,
            () => crash,
          );
        await Promise.all([
          expectJobsToResume(message),
          expect.poll(subscriber.isSilent, { ...PROMISED, message }).toBe(false),
          expect.poll(isReady, { ...PROMISED, message }).toBe(true),
        ]);
      }

      await load.stop();
      const unsent = `select status, message from billing.payment_attempts where status <> 'PENDING'`;
      await expect.poll(() => query(unsent), { timeout: 90 * SECOND, interval: 500 }).toEqual([]);
      clearInterval(hurrying);
      await expectJobsToResume('At the end');

      const { retries, ...writes } = load.written;
      for (const some of Object.values(writes)) expect(some.length).toBeGreaterThan(ROUNDS);
      expect(retries).toBeGreaterThan(ROUNDS);
      await expectEachWriteOnce(owner, writes);
      expect(crash).toBeUndefined();
      expect((await server.stop('SIGINT')).code).toBe(0);
    },
  );
});
