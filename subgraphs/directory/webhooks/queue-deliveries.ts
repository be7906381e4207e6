import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../../platform/context.ts';
import type { WebhookDelivery } from '../../../platform/database/generated/client.ts';
import { sql, type Db } from '../../../platform/database/scope.ts';
import { conflict } from '../../../platform/errors.ts';
import type { DomainEvent } from '../../../platform/events/publish.ts';
import type { WebhookEvent } from '../../../platform/events/webhook-event.ts';
import { queueTry } from './deliver.ts';
import { webhookDeliveries, webhookEndpoints } from './entities.ts';

const TEST_EVENT = 'webhook.test';

type Letter = Pick<WebhookDelivery, 'messageId' | 'eventType' | 'recordIds' | 'body'>;

/** The event types that any endpoint wants, read once in a transaction. */
const wantedIn = new WeakMap<Db, Set<string>>();

async function isWanted({ db }: Transaction, name: string): Promise<boolean> {
  let wanted = wantedIn.get(db);
  if (!wanted) {
    const endpoints = await db.webhookEndpoint.findMany({
      where: { isEnabled: true },
      select: { eventTypes: true },
    });
    wanted = new Set(endpoints.flatMap(({ eventTypes }) => eventTypes));
    wantedIn.set(db, wanted);
  }
  return wanted.has(name);
}

function letterOf(
  tx: Transaction,
  type: string,
  recordId: string,
  data: object,
  links: string[] = [],
): Letter {
  const { organizationId } = tx;
  return {
    messageId: `msg_${randomUUID().replaceAll('-', '')}`,
    eventType: type,
    recordIds: [recordId, ...links],
    body: JSON.stringify({ type, timestamp: tx.clock.now(), organizationId, recordId, data }),
  };
}

async function queue(
  tx: Transaction,
  endpointId: string,
  letter: Letter,
  lane: 'own' | 'asked',
): Promise<WebhookDelivery> {
  const delivery = await webhookDeliveries.create(tx, { ...letter, endpointId });
  await queueTry(tx, delivery, lane);
  return delivery;
}

export async function queueWebhook(
  tx: Transaction,
  type: WebhookEvent,
  event: DomainEvent,
  row: object,
): Promise<void> {
  const data = (await isWanted(tx, type.name)) && (await type.dataOf(tx, row));
  if (!data) return;

  // The lock keeps an endpoint that is being deleted from failing the change itself.
  const endpoints = await tx.db.$sql<{ id: string }>(
    (own) => sql`select id::text from ${own(webhookEndpoints)} endpoint
      where is_enabled and ${type.name}::text = any (event_types) for key share`,
  );
  const letter = letterOf(tx, type.name, event.id, data, Object.values(event.links ?? {}));
  for (const { id } of endpoints) await queue(tx, id, letter, 'own');
}

async function lockEnabled(tx: Transaction, id: string): Promise<void> {
  if (!(await webhookEndpoints.lock(tx, id)).isEnabled)
    throw conflict('This endpoint is switched off. Switch it on first.');
}

export async function sendTestEvent(tx: Transaction, id: string): Promise<WebhookDelivery> {
  await lockEnabled(tx, id);
  return queue(tx, id, letterOf(tx, TEST_EVENT, id, { id }), 'asked');
}

/** A new line in the log, with the body and the `webhook-id` of the first. */
export async function replayDelivery(tx: Transaction, id: string): Promise<WebhookDelivery> {
  const { endpointId, messageId, eventType, recordIds, body } = await webhookDeliveries.require(tx, id);
  await lockEnabled(tx, endpointId);
  return queue(tx, endpointId, { messageId, eventType, recordIds, body }, 'asked');
}
