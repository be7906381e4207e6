import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { DAY, fromNow, SECOND } from '../../../../platform/clock.ts';
import type { Context, Transaction } from '../../../../platform/context.ts';
import { unauthenticated } from '../../../../platform/errors.ts';
import { isSameSecret, sha256 } from '../../../../platform/secrets.ts';

/** Retries may carry the first attempt's signature, and go on for eight hours. */
const WINDOW = DAY;
/** Longer than the window reaches in both directions together. */
const TOKEN_LIFE = 3 * DAY;

const block = z.object({
  timestamp: z.union([z.string().regex(/^\d{1,12}$/), z.int().transform(String)]),
  token: z.string().min(1).max(200),
  signature: z.string(),
  'parent-signature': z.string().nullish(),
});

export const UNSIGNED = "This needs Mailgun's timestamp, token and signature.";
export const WRONGLY_SIGNED = "The signature does not match the mailbox's webhook signing key.";

/** Returns what identifies the request, if one of the keys signed it. A refusal is 401, which Mailgun retries. */
export function verifySignature(given: unknown, keys: string[], now: Date): string {
  const { data } = block.safeParse(given);
  if (!data) throw unauthenticated(UNSIGNED);

  const signed = data.timestamp + data.token;
  const claimed = [data.signature, data['parent-signature'] ?? ''];
  const isGenuine = keys.filter(Boolean).some((key) => {
    const expected = createHmac('sha256', key).update(signed).digest('hex');
    return claimed.some((signature) => isSameSecret(signature, expected));
  });
  if (!isGenuine) throw unauthenticated(WRONGLY_SIGNED);
  if (Math.abs(now.getTime() - Number(data.timestamp) * SECOND) > WINDOW)
    throw unauthenticated("The signature's timestamp is more than 24 hours from this server's time.");
  return sha256(signed);
}

/** Does `work` unless the request is a replay. Its token commits with the work, so a failed try can be repeated. */
export async function onceFor<Result>(
  context: Context,
  digest: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result | undefined> {
  await context.db.mailgunToken.deleteMany({
    where: { createdAt: { lt: fromNow(context.clock, -TOKEN_LIFE) } },
  });
  return context.transaction(async (tx) => {
    const { count } = await tx.db.mailgunToken.createMany({ data: { digest }, skipDuplicates: true });
    return count === 0 ? undefined : work(tx);
  });
}
