import { v7 as newId } from 'uuid';
import type { Permission } from '../access/permissions.ts';
import { continuing, type Transaction } from '../context.ts';
import { sql } from '../database/scope.ts';
import { enqueue, type Job } from '../jobs/job.ts';
import { webhookCatalogue } from './webhook-event.ts';

export const CHANNEL = 'ledgerdesk_events';

/** Says that something changed, and holds ids only: whoever cares reads the row, with their own rights. */
export interface DomainEvent {
  /** A UUIDv7 of its own, by which a listener can tell a repeat. */
  eventId: string;
  organizationId: string;
  /** The GraphQL type: `Ticket`. */
  entity: string;
  id: string;
  kind: 'CREATED' | 'UPDATED' | 'DELETED';
  /** What happened, in the domain's words: `created`, `closed`, `deactivated`. */
  action: string;
  /** The row's links to others: `{ ticketId }`. */
  links?: Record<string, string>;
  /** Who may hear of it through `recordChanged`. Without it, nobody does. */
  permission?: Permission;
  actorId: string | null;
  cause?: string;
}

/** Work that follows a change, in any subgraph. It is a job, so it runs after the commit and at least once. */
export interface Listener extends Job<DomainEvent> {
  entity: string;
  actions: string[];
  /** Spares a job for the events that it has no use for. */
  when?: (event: DomainEvent) => boolean;
  /** Old records that are brought in set off nothing else, so that no rule mails their customers. */
  followsImports?: boolean;
}

async function broadcast(tx: Transaction, event: DomainEvent): Promise<void> {
  await tx.db.$sql(() => sql`select pg_notify(${CHANNEL}, ${JSON.stringify(event)})::text`);
}

async function queueWebhooks(tx: Transaction, event: DomainEvent, row: object): Promise<void> {
  const queueWebhook = tx.services.subgraphs.find((subgraph) => subgraph.queueWebhook)?.queueWebhook;
  for (const type of webhookCatalogue(tx)) {
    if (type.entity === event.entity && type.actions.includes(event.action))
      await queueWebhook?.(tx, type, event, row);
  }
}

/** For an import. Subscribers hear of one change to each entity, as a cue to refetch, where thousands would overflow their sockets. */
export async function inBulk(tx: Transaction, work: (tx: Transaction) => Promise<void>): Promise<void> {
  const heldEvents = new Map<string, DomainEvent>();
  await work(continuing(tx, { heldEvents }));
  for (const event of heldEvents.values()) await broadcast(tx, event);
}

/** PostgreSQL delivers the notification when the transaction commits, and never if it does not. */
export async function publish(
  tx: Transaction,
  change: Omit<DomainEvent, 'eventId' | 'organizationId' | 'actorId' | 'cause'>,
  /** The record as the change left it, from which a webhook's data is read. */
  row?: object,
): Promise<void> {
  const { userId: actorId, cause } = tx.caller;
  const event: DomainEvent = {
    ...change,
    eventId: newId(),
    organizationId: tx.organizationId,
    actorId,
    cause,
  };
  if (tx.heldEvents) tx.heldEvents.set(event.entity, event);
  else await broadcast(tx, event);
  if (row && !tx.heldEvents) await queueWebhooks(tx, event, row);

  for (const listener of tx.services.subgraphs.flatMap(({ listeners = [] }) => listeners)) {
    const { entity, actions, when, followsImports } = listener;
    if (tx.heldEvents && !followsImports) continue;
    if (entity === event.entity && actions.includes(event.action) && (when?.(event) ?? true)) {
      await enqueue(tx, listener, event);
    }
  }
}
