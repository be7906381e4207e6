import { Webhook } from 'standardwebhooks';
import { DAY, HOUR, MINUTE, SECOND, fromNow } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type {
  WebhookDelivery,
  WebhookDisabledReason,
  WebhookEndpoint,
} from '../../../platform/database/generated/client.ts';
import { messageOf } from '../../../platform/errors.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { managerIds, notify } from '../../../platform/notifications.ts';
import { storableText } from '../../../platform/storable-text.ts';
import { decrypt } from '../../../platform/secrets.ts';
import { webhookDeliveries, webhookEndpoints } from './entities.ts';
import { post } from './post.ts';
import { planPruning } from './prune.ts';

/** The waits between nine tries, which span a little over a day. */
const WAITS = [5 * SECOND, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 8 * HOUR, 10 * HOUR];
const MAY_FAIL_FOR = 3 * DAY;
const GONE = 410;

interface Turn {
  id: string;
  /** `own` is its endpoint's queue, as is `asked` for a test or a replay. All failing endpoints share one. */
  lane: 'own' | 'asked' | 'failing';
}

type Outcome = Pick<WebhookDelivery, 'responseStatus' | 'responseBody' | 'lastError'>;

export function queueTry(
  tx: Transaction,
  { id, endpointId, nextAttemptAt }: WebhookDelivery,
  lane: Turn['lane'],
): Promise<void> {
  const queue = `webhooks:${lane === 'failing' ? lane : endpointId}`;
  return enqueue(tx, deliverWebhook, { id, lane }, { queue, runAt: nextAttemptAt ?? undefined });
}

function headersFor(
  { services, clock }: Context,
  endpoint: WebhookEndpoint,
  { messageId, body }: WebhookDelivery,
): Record<string, string> {
  const now = clock.now();
  const { secret, previousSecret, previousSecretExpiresAt: until } = endpoint;
  const secrets = previousSecret && until && until > now ? [secret, previousSecret] : [secret];
  const signatures = secrets.map((sealed) =>
    new Webhook(decrypt(services.settings.secretKey, sealed)).sign(messageId, now, body),
  );
  return {
    'content-type': 'application/json',
    'user-agent': 'Ledgerdesk',
    'webhook-id': messageId,
    'webhook-timestamp': String(Math.floor(now.getTime() / SECOND)),
    'webhook-signature': signatures.join(' '),
  };
}

function problemWith(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  return `The endpoint answered ${status}.${status >= 300 && status < 400 ? ' Redirects are not followed.' : ''}`;
}

async function send(
  context: Context,
  endpoint: WebhookEndpoint,
  delivery: WebhookDelivery,
): Promise<Outcome> {
  try {
    const headers = headersFor(context, endpoint, delivery);
    const allowed = context.services.settings.allowedPrivateAddresses;
    const { status, body } = await post(new URL(endpoint.url), headers, delivery.body, allowed);
    return { responseStatus: status, responseBody: body, lastError: problemWith(status) };
  } catch (error) {
    return { responseStatus: null, responseBody: null, lastError: storableText(messageOf(error)) };
  }
}

async function switchOff(
  tx: Transaction,
  endpoint: WebhookEndpoint,
  disabledReason: WebhookDisabledReason,
): Promise<void> {
  if (!endpoint.isEnabled) return;
  await webhookEndpoints.update(tx, endpoint, { isEnabled: false, disabledReason }, 'switchedOff');
  const about = {
    title: new URL(endpoint.url).host,
    entityType: webhookEndpoints.name,
    entityId: endpoint.id,
  };
  for (const userId of await managerIds(tx))
    await notify(tx, { userId, kind: 'WEBHOOK_SWITCHED_OFF', ...about });
}

/** Health is no business change, so it stays out of the audit log. */
async function noteHealth(tx: Transaction, endpoint: WebhookEndpoint, isFailing: boolean): Promise<void> {
  if (isFailing === (endpoint.failingSince !== null)) return;
  const failingSince = isFailing ? tx.clock.now() : null;
  await tx.db.webhookEndpoint.update({ where: { id: endpoint.id }, data: { failingSince } });
  await webhookEndpoints.announce(tx, endpoint, 'checked');
}

async function recordTry(
  tx: Transaction,
  tried: WebhookEndpoint,
  id: string,
  outcome: Outcome,
): Promise<void> {
  const endpoint = await webhookEndpoints.lockIfPresent(tx, tried.id);
  const before = await webhookDeliveries.lockIfPresent(tx, id);
  if (!endpoint || !before) return;

  const isFailure = outcome.lastError !== null;
  // What a former URL answered says nothing of the present one.
  const isCurrent = endpoint.url === tried.url;
  const isGone = isCurrent && outcome.responseStatus === GONE;
  const wait = isFailure && !isGone ? WAITS[before.attempts] : undefined;
  const ending = isFailure ? 'FAILED' : 'DELIVERED';
  const delivery = await webhookDeliveries.update(tx, before, {
    ...outcome,
    status: wait ? 'PENDING' : ending,
    attempts: before.attempts + 1,
    lastAttemptAt: tx.clock.now(),
    nextAttemptAt: wait ? fromNow(tx.clock, wait) : null,
  });
  if (wait) await queueTry(tx, delivery, 'own');
  await planPruning(tx, delivery);
  if (!isCurrent) return;

  await noteHealth(tx, endpoint, isFailure);
  const hasFailedLong =
    endpoint.failingSince !== null && endpoint.failingSince <= fromNow(tx.clock, -MAY_FAIL_FOR);
  if (isGone) await switchOff(tx, endpoint, 'GONE');
  else if (delivery.status === 'FAILED' && hasFailedLong) await switchOff(tx, endpoint, 'FAILING');
}

async function giveUp(tx: Transaction, id: string): Promise<void> {
  const delivery = await webhookDeliveries.lockIfPresent(tx, id);
  if (!delivery) return;
  await webhookDeliveries.update(tx, delivery, {
    status: 'FAILED',
    nextAttemptAt: null,
    lastError: 'The endpoint was switched off.',
  });
  await planPruning(tx, delivery);
}

/** A process that dies between the answer and the commit sends again, under the same `webhook-id`. */
export const deliverWebhook: Job<Turn> = {
  name: 'directory.deliverWebhook',
  async run(context, { id, lane }) {
    const delivery = await webhookDeliveries.load(context, id);
    const endpoint = await webhookEndpoints.load(context, delivery?.endpointId);
    if (delivery?.status !== 'PENDING' || !endpoint) return;

    if (!endpoint.isEnabled) return context.transaction((tx) => giveUp(tx, id));
    if (endpoint.failingSince && lane === 'own')
      return context.transaction((tx) => queueTry(tx, delivery, 'failing'));

    const outcome = await send(context, endpoint, delivery);
    await context.transaction((tx) => recordTry(tx, endpoint, id, outcome));
  },
};
