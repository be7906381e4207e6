import type { Transaction } from '../context.ts';
import { publish, type DomainEvent } from '../events/publish.ts';

const ACCESS = 'Access';

/** Closes, in every process, the sockets that were opened with a session, with an API key or by a user. */
export function endAccess(tx: Transaction, credentialOrUserId: string): Promise<void> {
  return publish(tx, { entity: ACCESS, id: credentialOrUserId, kind: 'DELETED', action: 'ended' });
}

export function isEndOfAccess(event: DomainEvent): boolean {
  return event.entity === ACCESS;
}
