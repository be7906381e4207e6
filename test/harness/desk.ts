import { randomUUID, scryptSync } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { afterAll, beforeAll, expect, inject, vi } from 'vitest';
import { serve } from '../../cli/serve.ts';
import { systemCaller } from '../../platform/access/caller.ts';
import { createContext } from '../../platform/context.ts';
import { createLogger } from '../../platform/log.ts';
import { createRateLimiter } from '../../platform/rate-limits.ts';
import { loadSettings } from '../../platform/settings/settings.ts';
import { createApiKey } from '../../subgraphs/directory/api-keys/api-key.ts';
import { createOrganizationWithKey } from '../../subgraphs/directory/organizations/create-organization.ts';
import { loadSampleData } from '../../subgraphs/directory/organizations/load-sample-data.ts';
import { users } from '../../subgraphs/directory/users/user.ts';
import { Client } from './client.ts';
import { createDatabase, createDirectory } from './database.ts';

export const PASSWORD = 'correct horse battery';

const unique = () => randomUUID().slice(0, 8);

/** A stored hash names its own cost. This one is cheap, as most tests are not about passwords. */
const passwordHash = `scrypt$16$1$1$salt$${scryptSync(PASSWORD, 'salt', 32, { N: 16, r: 1, p: 1 }).toString('base64url')}`;

/** Real time, plus an offset that tests move. */
class TestClock {
  #offset = 0;
  #frozenAt;
  now = () => new Date((this.#frozenAt ?? Date.now()) + this.#offset);
  advance = (milliseconds) => void (this.#offset += milliseconds);
  set(instant) {
    [this.#frozenAt, this.#offset] = [undefined, new Date(instant).getTime() - Date.now()];
  }
  /** Like `set`, and time then moves only by `advance`. */
  freeze(instant) {
    [this.#frozenAt, this.#offset] = [new Date(instant).getTime(), 0];
  }
  reset = () => {
    [this.#frozenAt, this.#offset] = [undefined, 0];
  };
}

/** The whole product on a loopback port, with a database of its own. */
export class Desk {
  // Locked, because the next test file shares it.
  clock = Object.freeze(new TestClock());
  /** Every line that the server has logged. */
  logs = [];
  address = () => `http://127.0.0.1:${this.server.port}`;
  anonymous = new Client(this.address);

  get services() {
    return this.server.services;
  }

  async start(environment = {}, parts) {
    this.environment = {
      PORT: '0',
      RATE_LIMITS: 'off',
      BUILT_IN_EMBEDDINGS: 'off',
      TWIKEY_URL: inject('closedDoor'),
      SLIMPAY_URL: inject('closedDoor'),
      DIGIWALLET_URL: inject('closedDoor'),
      ...this.environment,
      ...environment,
    };
    this.environment.DATABASE_URL ??= (await createDatabase()).url;
    this.environment.DATA_DIR ??= createDirectory();

    const write = (line) => {
      this.logs.push(JSON.parse(line));
      if (process.env.TEST_LOG) console.error(line);
    };
    this.server = await serve({
      settings: loadSettings(this.environment),
      parts,
      clock: this.clock,
      log: createLogger('info', { write }),
    });
    return this;
  }

  /** Stops and starts again on the same data and port. */
  async restart(environment = {}) {
    await this.server.stop();
    await this.start({ PORT: String(this.server.port), ...environment });
  }

  async stop() {
    await this.server?.stop();
    rmSync(this.environment.DATA_DIR, { recursive: true, force: true });
  }

  client(options) {
    return new Client(this.address, options);
  }

  /** Each test makes its own, and so shares no data with another. Every user's password is `PASSWORD`. */
  async createOrganization({ slug = `org-${unique()}`, name = 'Test Company', ...settings } = {}) {
    const email = `owner-${unique()}@staff.example`;
    const created = await createOrganizationWithKey(this.services, {
      slug,
      name,
      ...settings,
      owner: { name: 'Test Owner', email },
    });
    const { organizationId: id, userId, apiKey } = created;
    const as = (actorId) => createContext(this.services, systemCaller(id, actorId), randomUUID());
    await as(null).db.user.updateMany({ data: { passwordHash } });

    return {
      id,
      slug,
      owner: this.client({ apiKey, id: userId, email, name: 'Test Owner' }),
      anonymous: this.client({ headers: { 'x-organization': slug } }),
      /** For what the API cannot arrange or show. */
      system: as(null),
      loadSampleData: () => as(userId).transaction(loadSampleData),
      addUser: async (role, userName = `Test ${role.toLowerCase()}`) => {
        const values = {
          name: userName,
          email: `${role.toLowerCase()}-${unique()}@staff.example`,
          role,
          passwordHash,
        };
        const user = await as(null).transaction((tx) => users.create(tx, values));
        const { secret } = await as(user.id).transaction((tx) => createApiKey(tx, { name: 'Test key' }));
        return this.client({ apiKey: secret, id: user.id, email: user.email, name: user.name });
      },
    };
  }

  /** A client that has a session cookie and no key. */
  async signIn({ email }, password = PASSWORD) {
    const response = await this.anonymous.post('/auth/sign-in', { email, password });
    expect(response.status).toBe(200);
    return this.withCookieOf(response);
  }

  withCookieOf(response) {
    return this.client({ headers: { cookie: response.headers.get('set-cookie').split(';')[0] } });
  }

  /** Runs the jobs that are due by the test clock, and those that they queue. Fails if one does. */
  async runJobs() {
    const { database, settings } = this.services;
    const notable = `select id, run_at > now() as "isEarly", task_identifier, last_error from graphile_worker.jobs
      where last_error is not null or run_at <= greatest($1::timestamptz, now()) and ($2 or task_identifier <> 'platform.deliverMail')`;

    for (let turn = 0; ; turn++) {
      const { rows } = await database.pool.query(notable, [this.clock.now(), settings.smtpUrl !== undefined]);
      const failed = rows.filter((job) => job.last_error !== null);
      if (failed.length > 0) throw new Error(`A job failed: ${JSON.stringify(failed)}`);
      if (rows.length === 0) return;

      const early = rows.filter(({ isEarly }) => isEarly).map(({ id }) => id);
      if (early.length > 0)
        await database.pool.query('select graphile_worker.reschedule_jobs($1, run_at => now())', [early]);
      // Waking the workers, like asking again, takes processor time from the jobs that are waited for.
      if (early.length > 0 || turn % 4 === 0)
        await database.pool.query(`select pg_notify('jobs:insert', '{"count":4}')`);
      await sleep(Math.min(15 + 10 * turn, 100));
    }
  }

  /** The SQL statements that this server runs on its main pool while `work` does. */
  async statementsDuring(work) {
    const { pool } = this.services.database;
    const used = new Set();
    const note = (client) => used.add(client);
    const spy = vi.spyOn(pg.Client.prototype, 'query');
    pool.on('acquire', note);
    try {
      await work();
      return spy.mock.calls
        .filter((_, index) => used.has(spy.mock.contexts[index]))
        .map(([query]) => query.text ?? query);
    } finally {
      pool.off('acquire', note);
      spy.mockRestore();
    }
  }
}

/** The server with default settings that this worker's last file left running. Starting one takes seconds. */
let spare;

/** Deletes every row and job, past the triggers that keep invoices, once no job is running. */
async function empty({ services }) {
  const { pool } = services.database;
  const dropJobs = 'delete from graphile_worker._private_jobs where locked_at is null';
  while ((await pool.query(`${dropJobs}; select from graphile_worker.jobs`))[1].rowCount > 0) await sleep(20);

  const { rows } =
    await pool.query(`select format('delete from %I.%I;', table_schema, table_name) as statement
    from information_schema.columns where column_name = 'organization_id' and table_schema <> 'graphile_worker'`);
  const deletes = rows.map(({ statement }) => statement).join('');
  await pool.query(
    `set local session_replication_role = replica; ${deletes} delete from directory.organizations; ${dropJobs}`,
  );
}

/** Settings that are read at each use, and so can change under a running server. */
const LIVE_SETTING = /^(RATE_LIMITS|MAILGUN_URL|ALLOWED_PRIVATE_ADDRESSES|SMS_\w+|LLM_\w+)$/;

function useSpareDesk(environmentOf) {
  const desk = (spare ??= new Desk());
  let first, usual, publicUrl;

  function apply(environment) {
    const { settings, rateLimiter } = desk.services;
    desk.environment = environment;
    Object.assign(settings, loadSettings(environment), { publicUrl });
    Object.assign(rateLimiter, createRateLimiter(settings.hasRateLimits));
  }

  beforeAll(async () => {
    if (!desk.server) await desk.start({ DATA_DIR: mkdtempSync(path.join(inject('directory'), 'data-')) });
    [first, usual, publicUrl] = [desk.server, desk.environment, desk.services.settings.publicUrl];
    apply({ ...usual, ...environmentOf() });
  });
  afterAll(async () => {
    // One that was restarted has other settings.
    if (desk.server !== first) {
      spare = undefined;
      return desk.stop();
    }
    desk.clock.reset();
    await empty(desk);
    rmSync(path.join(desk.environment.DATA_DIR, 'files'), { recursive: true, force: true });
    desk.logs.length = 0;
    apply(usual);
  });
  return desk;
}

/** A server with an empty database, for the tests of a file. `environment` may be a function, for values known only later. */
export function useDesk(environment = {}) {
  const environmentOf = typeof environment === 'function' ? environment : () => environment;
  if (Object.keys(environmentOf()).every((name) => LIVE_SETTING.test(name)))
    return useSpareDesk(environmentOf);

  const desk = new Desk();
  beforeAll(async () => void (await desk.start(environmentOf())));
  afterAll(() => desk.stop());
  return desk;
}
