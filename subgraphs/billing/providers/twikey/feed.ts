import type { z } from 'zod';
import type { Transaction } from '../../../../platform/context.ts';
import type { ProviderAccount } from '../../../../platform/database/generated/client.ts';
import { billingAccounts } from '../../accounts/account.ts';
import { providerAccounts } from '../account.ts';
import { parseAnswer } from '../http.ts';
import { call, type TwikeyRequest } from './api.ts';
import type { Twikey } from './settings.ts';

/** The rest waits for the next round. */
const MAX_PAGES = 200;

export interface Feed<Entry> {
  /** Its key in `feedPositions`. */
  name: string;
  path: `/${string}`;
  query?: TwikeyRequest['query'];
  page: z.ZodType<Entry[]>;
  /** The record of ours that an entry is about. */
  find(tx: Transaction, connection: Twikey, entry: Entry): Promise<{ billingAccountId: string } | null>;
  /** `place` rises with each entry of the feed. */
  apply(tx: Transaction, connection: Twikey, entry: Entry, place: string | undefined): Promise<unknown>;
}

const positionsOf = ({ feedPositions }: ProviderAccount) => feedPositions as Record<string, string>;

export function positionIn(headers: Headers): string | undefined {
  return /^\d{1,20}$/.exec(headers.get('x-last') ?? '')?.[0];
}

async function applyPage<Entry>(
  tx: Transaction,
  connection: Twikey,
  feed: Feed<Entry>,
  entries: Entry[],
  last: string | undefined,
): Promise<void> {
  // In the order in which a collection run locks them, so that neither waits for the other for ever.
  const owners = new Set<string>();
  for (const entry of entries) {
    const found = await feed.find(tx, connection, entry);
    if (found) owners.add(found.billingAccountId);
  }
  for (const id of [...owners].sort()) await billingAccounts.lock(tx, id);

  // Each entry has a number of its own up to `last`, so counting back stays above the page before.
  for (const [index, entry] of entries.entries())
    await feed.apply(
      tx,
      connection,
      entry,
      last && String(BigInt(last) - BigInt(entries.length - 1 - index)),
    );

  if (!last) return;
  const account = await providerAccounts.lock(tx, connection.account.id);
  await tx.db.providerAccount.update({
    where: { id: account.id },
    data: { feedPositions: { ...positionsOf(account), [feed.name]: last } },
  });
}

/**
 * Reading moves Twikey's cursor, so each visit starts from the last page that was committed. With no such page
 * it starts from the beginning, since the first one may have been lost too.
 */
export async function readFeed<Entry>(connection: Twikey, feed: Feed<Entry>): Promise<void> {
  const { context, account } = connection;
  const position = positionsOf(account)[feed.name] ?? '0';
  for (let count = 0; count < MAX_PAGES; count += 1) {
    const headers: Record<string, string> = count === 0 ? { 'x-resume-after': position } : {};
    const answer = await call(connection, `GET ${feed.path}`, { query: feed.query, headers });
    const entries = parseAnswer(feed.page, answer);
    if (entries.length === 0) return;
    await context.transaction((tx) => applyPage(tx, connection, feed, entries, positionIn(answer.headers)));
  }
}
