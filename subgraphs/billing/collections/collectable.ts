import type { Context, Transaction } from '../../../platform/context.ts';
import type { MandateKind, ProviderAccount } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoices } from '../invoices/invoice.ts';
import { SAMPLE_ISSUER } from '../invoices/sample-data.ts';
import { mandates } from '../mandates/mandate.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { paymentPlans } from '../payment-plans/payment-plan.ts';
import { payments } from '../payments/entities.ts';
import { paymentAttempts } from './attempt.ts';

/** What may be debited of an invoice now, and under which mandate. */
export interface Collectable {
  invoiceId: string;
  billingAccountId: string;
  mandateId: string;
  amount: string;
  /** Of the invoice, or of the last instalment that the amount covers. */
  dueOn: Date;
}

interface Scope {
  dueBy: Date;
  /** Null for the bank. */
  providerAccount: Pick<ProviderAccount, 'id' | 'isTest'> | null;
  kinds?: MandateKind[];
  /** Leaves out an invoice whose last debit failed after this. */
  failedBefore?: Date;
  limit: number;
}

function findCollectable({ db }: Context, scope: Scope, among?: string[]): Promise<Collectable[]> {
  const { providerAccount, kinds = ['SEPA_CORE', 'SEPA_B2B'], failedBefore, limit } = scope;
  const dueBy = isoDate(scope.dueBy);
  const isTest = providerAccount?.isTest ?? false;

  return db.$sql<Collectable>(
    (own) => sql`
      select i.id as "invoiceId", i.billing_account_id as "billingAccountId", m.id as "mandateId",
        (b.open_amount - coalesce(parts.later, 0))::text as amount, coalesce(parts.due_on, i.due_on) as "dueOn"
      from ${own({ table: 'billing.invoice_balances' })} b
      join ${own(invoices)} i on i.id = b.invoice_id
      join ${own(paymentPlans)} plan on plan.billing_account_id = i.billing_account_id
      join ${own(paymentMethods)} method on method.id = plan.payment_method_id
      cross join lateral (
        select id from ${own(mandates)} m
        where m.billing_account_id = i.billing_account_id and status = 'ACTIVE' and not is_scheduled
          and provider_account_id is not distinct from ${providerAccount?.id ?? null}::uuid
          and kind::text = any(${kinds}::text[])
          and (is_test or method.kind::text = case kind when 'CARD' then 'CARD' else 'SEPA_DIRECT_DEBIT' end)
          and (kind = 'CARD' or i.currency = 'EUR')
        order by id desc limit 1) m
      cross join lateral (
        select count(*), sum(amount) filter (where due_on > ${dueBy}::date) as later,
          max(due_on) filter (where due_on <= ${dueBy}::date) as due_on
        from ${own({ table: 'billing.instalments' })} part where part.invoice_id = i.id) parts
      where b.open_amount > 0 and b.open_amount > coalesce(parts.later, 0)
        and (parts.count > 0 or i.due_on <= ${dueBy}::date)
        and i.kind = 'INVOICE' and not starts_with(i.number, ${SAMPLE_ISSUER.series})
        and ${among ? sql`i.id = any(${among}::uuid[])` : sql`true`}
        and not exists (
          select from ${own(mandates)} s
          where s.billing_account_id = i.billing_account_id and is_scheduled and is_test = ${isTest}
            and status in ('ACTIVE', 'SUSPENDED'))
        and not exists (select from ${own({ table: 'billing.dunning_pauses' })} pause where pause.invoice_id = i.id)
        -- Each earlier attempt must have been paid and kept, or have been cleared for another try.
        and not exists (
          select from ${own(paymentAttempts)} a
          left join ${own(payments)} p on p.id = a.payment_id
          where a.invoice_id = i.id and a.is_test = ${isTest} and not (
            a.may_retry and (a.status = 'CANCELLED' or a.kind = 'LINK'
              or ${failedBefore ? sql`a.settled_at <= ${failedBefore.toISOString()}::timestamptz` : sql`true`})
            or a.status = 'PAID' and p.id is not null and p.reversed_on is null and not exists (
              select from ${own({ table: 'billing.refunds' })} r where r.payment_id = p.id and r.status <> 'FAILED')))
      order by i.due_on, i.id limit ${limit}`,
  );
}

/** Reads again once the accounts are locked, so that a payment or another run cannot come in between. */
export async function lockCollectable(tx: Transaction, scope: Scope): Promise<Collectable[]> {
  const found = await findCollectable(tx, scope);
  if (found.length === 0) return found;

  const accountIds = found.map(({ billingAccountId }) => billingAccountId);
  await tx.db.$sql(
    (own) =>
      sql`select 1 from ${own(billingAccounts)} a where id = any(${accountIds}::uuid[]) order by id for no key update`,
  );
  return findCollectable(
    tx,
    scope,
    found.map(({ invoiceId }) => invoiceId),
  );
}
