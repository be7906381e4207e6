import type { Redis } from 'ioredis';
import { SECOND } from './clock.ts';
import { messageOf, OperatorError } from './errors.ts';
import type { Logger } from './log.ts';
import { deriveKey } from './secrets.ts';

const SILENCE_MS = 2 * SECOND;
const RETRY_MS = 500;

export interface SharedRedis {
  /** While Redis is away it fails each command at once, and reconnects by itself. */
  readonly client: Redis;
  /** Starts every key and channel, and differs between installations. */
  readonly prefix: string;
}

export async function openRedis(url: string, secretKey: string, log: Logger): Promise<SharedRedis> {
  const { Redis } = await import('ioredis');
  const client = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
    maxRetriesPerRequest: 0,
    connectTimeout: SILENCE_MS,
    socketTimeout: SILENCE_MS,
    retryStrategy: () => RETRY_MS,
  });
  let lastError: unknown;
  client.on('error', (error) => (lastError = error));

  try {
    await client.connect();
  } catch (error) {
    client.disconnect();
    const reason = messageOf(lastError ?? error);
    throw new OperatorError(`Cannot use Redis at REDIS_URL (${new URL(url).host}): ${reason}.`);
  }

  let isUp = true;
  client.on('reconnecting', () => {
    if (isUp) log.warn('lost Redis; each process counts rate limits alone until it is back');
    isUp = false;
  });
  client.on('ready', () => {
    if (!isUp) log.info('Redis is back');
    isUp = true;
  });
  return { client, prefix: `ledgerdesk:${deriveKey(secretKey, 'redis').toString('hex', 0, 6)}` };
}
