import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { HOUR } from '../../../../platform/clock.ts';
import { unauthenticated } from '../../../../platform/errors.ts';
import { isSameSecret } from '../../../../platform/secrets.ts';
import type { Callback, Cue } from '../adapter.ts';
import { jsonOf } from '../http.ts';
import { checkSoon } from '../next-check.ts';
import type { SlimPay } from './settings.ts';

const MAX_AGE = HOUR;

const uuid = z.string().regex(/^[\w-]{1,100}$/);
const webhook = z.object({ eventType: z.string(), data: z.object({ uuid }).optional().catch(undefined) });
const notifiedOrder = z.object({ id: uuid, state: z.string() });

function checkSignature({ context }: SlimPay, secret: string, { headers, body }: Callback): void {
  const header = String(headers['slimpay-signature'] ?? '');
  const time = /(?:^|,)\s*t=(\d+)/.exec(header)?.[1] ?? '';
  const given = /(?:^|,)\s*v1=(\w+)/.exec(header)?.[1] ?? '';

  if (!isSameSecret(given, createHmac('sha256', secret).update(`${time}:`).update(body).digest('hex')))
    throw unauthenticated('The slimpay-signature header does not match the webhook secret.');
  if (Math.abs(context.clock.now().getTime() - Number(time)) > MAX_AGE)
    throw unauthenticated('The time in the slimpay-signature header is more than an hour off.');
}

/** A webhook is signed, and names an order or a payment. The app's `notifyUrl` gets an order, with no signature. */
export function readNotification(connection: SlimPay, callback: Callback): Cue | null {
  if (callback.channel === 'return') return null;

  const sent = jsonOf({ bytes: callback.body });
  const event = webhook.safeParse(sent).data;
  const { webhookSecret } = connection.config;
  if (webhookSecret && (event ?? callback.headers['slimpay-signature']))
    checkSignature(connection, webhookSecret, callback);

  const id = event ? event.data?.uuid : notifiedOrder.safeParse(sent).data?.id;
  return id ? { id } : null;
}

/** Makes the round that follows ask about the order, and about its payment. */
export async function followNotification({ context, account }: SlimPay, { id = '' }: Cue): Promise<void> {
  const mandate = await context.db.mandate.findFirst({
    where: {
      providerAccountId: account.id,
      OR: [{ requestId: id }, { attempts: { some: { externalId: id } } }],
    },
  });
  if (mandate) await context.transaction((tx) => checkSoon(tx, mandate.id));
}
