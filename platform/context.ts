import type { Caller } from './access/caller.ts';
import type { Clock } from './clock.ts';
import type { Db } from './database/scope.ts';
import { invalidField } from './errors.ts';
import type { DomainEvent } from './events/publish.ts';
import type { Services } from './services.ts';

/** What code needs to act for one caller. `db` reaches that caller's organisation and no other. */
export interface Context {
  readonly services: Services;
  readonly clock: Clock;
  readonly caller: Caller;
  readonly requestId: string;
  readonly organizationId: string;
  readonly db: Db;
  /** Commits if `work` returns, and rolls back if it throws. Inside a transaction, it joins that one. */
  transaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    options?: { timeout: number },
  ): Promise<Result>;
}

/** Functions that write take this, so that a change, its audit entry and its jobs commit together. */
export interface Transaction extends Context {
  readonly isTransaction: true;
  /** Inside `inBulk`, the last event of each entity. */
  readonly heldEvents?: Map<string, DomainEvent>;
}

export function createContext(services: Services, caller: Caller, requestId: string): Context {
  const shared = { services, clock: services.clock, caller, requestId };

  function organizationId(): string {
    if (caller.organizationId) return caller.organizationId;
    throw invalidField('org', 'Name the organisation with ?org=<slug> or the X-Organization header.');
  }

  return {
    ...shared,
    get organizationId() {
      return organizationId();
    },
    get db() {
      return services.database.scopedTo(organizationId());
    },
    transaction: (work, options) =>
      services.database.scopedTo(organizationId()).$transaction((db) => {
        const tx: Transaction = {
          ...shared,
          organizationId: organizationId(),
          db,
          isTransaction: true,
          transaction: (nested) => nested(tx),
        };
        return work(tx);
      }, options),
  };
}

/** The same request, continued as someone else: a visitor who has just proved who they are. */
export function actingAs(context: Context, caller: Caller): Context {
  return createContext(context.services, caller, context.requestId);
}

/** The same transaction, continued as someone else or at another time. Nested work continues the same way. */
export function continuing(
  tx: Transaction,
  changes: Partial<Pick<Transaction, 'caller' | 'clock' | 'requestId' | 'heldEvents'>>,
): Transaction {
  const continued: Transaction = { ...tx, ...changes, transaction: (work) => work(continued) };
  return continued;
}
