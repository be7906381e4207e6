import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { withConnection } from '../../platform/database/held-connection.ts';
import { sha256 } from '../../platform/secrets.ts';

const OURS = `not in ('pg_catalog', 'information_schema', 'graphile_worker')`;

const OTHER_STATE = {
  jobs: `select (task_identifier, payload, queue_name, job.run_at, job.attempts, job.max_attempts, job.last_error, job.key, job.created_at)::text
    from graphile_worker.jobs job join graphile_worker._private_jobs using (id)`,
  sequences: `select (schemaname, sequencename, last_value)::text from pg_sequences where schemaname ${OURS}`,
  keys: `select (conrelid::regclass, conname, convalidated, pg_get_constraintdef(oid))::text from pg_constraint where contype = 'f'`,
  triggers: `select (tgrelid::regclass, tgname, tgenabled)::text from pg_trigger where not tgisinternal`,
};

/** Every row of every table as text, with the jobs, sequences, keys and triggers. It shares no code with the backup. */
export function dumpDatabase(connection) {
  return withConnection(connection, async (client) => {
    await client.query(`set timezone = 'UTC'; set datestyle = 'ISO, MDY'; set intervalstyle = 'iso_8601';
      set bytea_output = 'hex'; set extra_float_digits = 1`);
    const column = async (text) => (await client.query({ text, rowMode: 'array' })).rows.flat().sort();

    const dump = {};
    for (const table of await column(
      `select format('%I.%I', schemaname, tablename) from pg_tables where schemaname ${OURS}`,
    ))
      dump[table] = await column(`select whole::text from ${table} whole`);
    for (const [name, query] of Object.entries(OTHER_STATE)) dump[name] = await column(query);
    return dump;
  });
}

/** The digest of each file in a data directory's store, by its key. */
export function dumpFiles(dataDir) {
  const root = path.join(dataDir, 'files');
  const keys = existsSync(root) ? readdirSync(root, { recursive: true }) : [];
  return Object.fromEntries(
    keys
      .filter((key) => statSync(path.join(root, key)).isFile())
      .map((key) => [key, sha256(readFileSync(path.join(root, key)))]),
  );
}
