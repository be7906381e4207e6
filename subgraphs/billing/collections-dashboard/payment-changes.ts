import type { Context } from '../../../platform/context.ts';
import type { DomainEvent } from '../../../platform/events/publish.ts';
import { collectionRuns, paymentAttempts } from '../collections/attempt.ts';
import { payments } from '../payments/entities.ts';
import { refunds } from '../refunds/refund.ts';

export interface PaymentChange {
  action: string;
  attemptId?: string;
  paymentId?: string;
  refundId?: string;
}

interface Scope {
  invoiceId?: string;
  billingAccountId?: string;
}

function mayConcern({ entity, action, links }: DomainEvent, { billingAccountId }: Scope): boolean {
  if (entity === collectionRuns.name) return action === 'created' || action === 'cancelled';
  const isOfAccount = !billingAccountId || links?.billingAccountId === billingAccountId;
  return isOfAccount && [paymentAttempts, payments, refunds].some(({ name }) => name === entity);
}

async function hasPaid({ db }: Context, paymentId: string, invoiceId: string): Promise<boolean> {
  const OR = [{ allocations: { some: { invoiceId } } }, { attempts: { some: { invoiceId } } }];
  return (await db.payment.count({ where: { id: paymentId, OR } })) > 0;
}

async function changesIn(
  context: Context,
  { entity, id, action, links }: DomainEvent,
  scope: Scope,
): Promise<PaymentChange[]> {
  const { invoiceId } = scope;
  if (entity === paymentAttempts.name)
    return !invoiceId || links?.invoiceId === invoiceId ? [{ action, attemptId: id }] : [];

  // A run makes and cancels its debits in bulk, under one event of its own.
  if (entity === collectionRuns.name) {
    const debits = await context.db.paymentAttempt.findMany({
      where: { ...scope, collectionRunId: id },
      select: { id: true },
      orderBy: { id: 'asc' },
    });
    return debits.map((debit) => ({ action, attemptId: debit.id }));
  }

  if (invoiceId && !(await hasPaid(context, links?.paymentId ?? id, invoiceId))) return [];
  return [entity === refunds.name ? { action, refundId: id } : { action, paymentId: id }];
}

/** This is no generator, since one could not be closed while it waits for an event. */
export function paymentChanges(context: Context, scope: Scope): AsyncIterableIterator<PaymentChange> {
  const stream = context.services.events.stream(context.organizationId, (event) =>
    mayConcern(event, scope) ? event : undefined,
  );
  const events = stream[Symbol.asyncIterator]();
  const end = { done: true, value: undefined } as const;
  let waiting: PaymentChange[] = [];

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      for (;;) {
        const value = waiting.shift();
        if (value) return { done: false, value };
        const event = await events.next();
        if (event.done) return end;
        waiting = await changesIn(context, event.value, scope);
      }
    },
    async return() {
      await events.return?.();
      return end;
    },
  };
}
