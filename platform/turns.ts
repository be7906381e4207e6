import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Context } from './context.ts';
import { connect } from './database/held-connection.ts';
import type { ProcessState } from './services.ts';

const RETRY_MS = 50;

interface Turns {
  /** By name, the last work of this process that runs or waits. */
  queues: Map<string, Promise<unknown>>;
  /** Holds the locks, and is open only while there are any. A pooled one would starve the work itself. */
  session?: Promise<pg.Client>;
  /** A connection takes one statement at a time. */
  statement: Promise<unknown>;
}

const turns: ProcessState<Turns> = { open: () => ({ queues: new Map(), statement: Promise.resolve() }) };

function callLock(state: Turns, client: pg.Client, name: string, key: string): Promise<boolean> {
  const done = state.statement.then(async () => {
    const text = `select ${name}(hashtextextended($1, 0)) as "isDone"`;
    return (await client.query<{ isDone: boolean }>(text, [key])).rows[0]?.isDone ?? false;
  });
  state.statement = done.catch(() => undefined);
  return done;
}

/**
 * Runs `work` when no other work of this name runs, in any process. Unlike `lockName` it holds no transaction
 * open, so it suits work that waits for an outside service.
 */
export async function inTurn<Result>(
  { services, organizationId }: Context,
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const state = services.stateOf(turns);
  const key = `turn:${organizationId}:${name}`;

  function openSession(): Promise<pg.Client> {
    const session = connect(services.database.connection);
    const forget = () => state.session === session && (state.session = undefined);
    session.then((client) => client.once('end', forget), forget);
    return session;
  }

  async function locked(): Promise<Result> {
    const client = await (state.session ??= openSession());
    while (!(await callLock(state, client, 'pg_try_advisory_lock', key))) await sleep(RETRY_MS);
    try {
      return await work();
    } finally {
      // If this fails the session has ended, and its locks with it.
      await callLock(state, client, 'pg_advisory_unlock', key).catch(() => undefined);
    }
  }

  const turn = (state.queues.get(key) ?? Promise.resolve()).then(locked, locked);
  state.queues.set(key, turn);
  try {
    return await turn;
  } finally {
    if (state.queues.get(key) === turn) state.queues.delete(key);
    if (state.queues.size === 0) {
      state.session?.then((client) => client.end()).catch(() => undefined);
      state.session = undefined;
    }
  }
}
