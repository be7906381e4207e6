import { v7 as newId } from 'uuid';
import type { Permission } from '../access/permissions.ts';
import type { Transaction } from '../context.ts';
import { sql } from '../database/scope.ts';
import { enqueue, type Job } from '../jobs/job.ts';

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
}

/** PostgreSQL delivers the notification when the transaction commits, and never if it does not. */
export async function publish(
  tx: Transaction,
  change: Omit<DomainEvent, 'eventId' | 'organizationId' | 'actorId' | 'cause'>,
): Promise<void> {
  const { userId: actorId, cause } = tx.caller;
  const event: DomainEvent = {
    ...change,
    eventId: newId(),
    organizationId: tx.organizationId,
    actorId,
    cause,
  };
  await tx.db.$sql(() => sql`select pg_notify(${CHANNEL}, ${JSON.stringify(event)})::text`);

  for (const listener of tx.services.subgraphs.flatMap(({ listeners = [] }) => listeners)) {
    const { entity, actions, when } = listener;
    if (entity === event.entity && actions.includes(event.action) && (when?.(event) ?? true)) {
      await enqueue(tx, listener, event);
    }
  }
}
