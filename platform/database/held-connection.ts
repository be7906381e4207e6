import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Connection } from './client.ts';

const RETRY_MS = 500;

export async function connect(connection: Connection): Promise<pg.Client> {
  const client = new pg.Client({ connectionTimeoutMillis: 10_000, keepAlive: true, ...connection });
  // A broken connection also rejects its query and emits `end`, which is where it is handled.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export async function withConnection<Result>(
  connection: Connection,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(connection);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export interface HeldConnection {
  release(): Promise<void>;
}

interface Holder {
  open: () => Promise<pg.Client>;
  /** Sets up what lasts as long as a session does: a `LISTEN`, an advisory lock. */
  prepare: (client: pg.Client) => Promise<unknown>;
  onLost?: () => void;
}

/** Keeps one connection of its own, and opens it again whenever it is lost. */
export async function holdConnection({ open, prepare, onLost }: Holder): Promise<HeldConnection> {
  let isReleased = false;
  let reopening = Promise.resolve();

  async function establish(): Promise<pg.Client> {
    const fresh = await open();
    try {
      await prepare(fresh);
    } catch (error) {
      await fresh.end();
      throw error;
    }
    fresh.once('end', () => {
      if (!isReleased) reopening = reopen();
    });
    return fresh;
  }

  async function reopen(): Promise<void> {
    onLost?.();
    while (!isReleased) {
      try {
        client = await establish();
        return;
      } catch {
        await sleep(RETRY_MS);
      }
    }
  }

  let client = await establish();
  return {
    async release() {
      isReleased = true;
      await reopening;
      await client.end();
    },
  };
}
