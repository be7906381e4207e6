import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { DAY, fromNow } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { WebhookEndpoint } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { invalidField, limitExceeded, messageOf } from '../../../platform/errors.ts';
import { webhookCatalogue } from '../../../platform/events/webhook-event.ts';
import { resolveHost } from '../../../platform/network/resolve-host.ts';
import { encrypt } from '../../../platform/secrets.ts';
import { webhookEndpoints } from './entities.ts';
import { hostOf } from './post.ts';

const MAX_ENDPOINTS = 20;
const OLD_SECRET_LASTS = DAY;

interface EndpointValues {
  url: string;
  description?: string | null;
  eventTypes: string[];
  isEnabled?: boolean;
}

export interface IssuedEndpoint {
  webhookEndpoint: WebhookEndpoint;
  secret: string;
}

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** A name is checked at each delivery instead, since what it points to can change. */
async function checkUrl({ services }: Context, text: string): Promise<void> {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['https:', 'http:'].includes(url.protocol))
    throw invalidField('url', 'Give a URL that starts with https:// or http://.');
  if (url.username || url.password)
    throw invalidField('url', 'Leave the user name and password out. The signature shows who is calling.');
  if (!isIP(hostOf(url))) return;

  await resolveHost(hostOf(url), services.settings.allowedPrivateAddresses).catch((error: unknown) => {
    throw invalidField('url', messageOf(error));
  });
}

async function check(context: Context, { url, eventTypes = [] }: Partial<EndpointValues>): Promise<void> {
  if (url !== undefined) await checkUrl(context, url);
  const known = new Set(webhookCatalogue(context).map(({ name }) => name));
  const unknown = eventTypes.find((name) => !known.has(name));
  if (unknown)
    throw invalidField(
      'eventTypes',
      `There is no event called ${unknown}. \`webhookEventTypes\` lists them.`,
    );
}

export async function createEndpoint(tx: Transaction, values: EndpointValues): Promise<IssuedEndpoint> {
  await check(tx, values);
  await lockName(tx, webhookEndpoints.table);
  if ((await tx.db.webhookEndpoint.count()) >= MAX_ENDPOINTS)
    throw limitExceeded('webhook endpoints', `An organisation can have ${MAX_ENDPOINTS} webhook endpoints.`);

  const secret = newSecret();
  const stored = { ...values, secret: encrypt(tx.services.settings.secretKey, secret) };
  return { webhookEndpoint: await webhookEndpoints.create(tx, stored), secret };
}

export async function updateEndpoint(
  tx: Transaction,
  id: string,
  changes: Partial<EndpointValues>,
): Promise<WebhookEndpoint> {
  const before = await webhookEndpoints.lock(tx, id);
  await check(tx, changes);

  const isSwitchedOn = changes.isEnabled && !before.isEnabled;
  const isMoved = changes.url !== undefined && changes.url !== before.url;
  return webhookEndpoints.update(tx, before, {
    ...changes,
    ...(isSwitchedOn && { disabledReason: null }),
    ...((isSwitchedOn || isMoved) && { failingSince: null }),
  });
}

/** The old secret signs too for a while, so that the receiver can change over without refusing anything. */
export async function rotateSecret(tx: Transaction, id: string): Promise<IssuedEndpoint> {
  const before = await webhookEndpoints.lock(tx, id);
  const secret = newSecret();
  const changes = {
    secret: encrypt(tx.services.settings.secretKey, secret),
    previousSecret: before.secret,
    previousSecretExpiresAt: fromNow(tx.clock, OLD_SECRET_LASTS),
  };
  return { webhookEndpoint: await webhookEndpoints.update(tx, before, changes, 'secretRotated'), secret };
}
