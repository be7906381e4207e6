import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { bankTransactions } from '../bank/entities.ts';
import { UNDER_WAY, paymentAttempts } from '../collections/attempt.ts';
import { standings, type Calendar } from '../dunning/standing.ts';
import { invoices } from '../invoices/invoice.ts';
import { mandates } from '../mandates/mandate.ts';
import { payments } from '../payments/entities.ts';
import { providerAccounts } from '../providers/account.ts';
import { refunds } from '../refunds/refund.ts';

// Each source gives: kind, record, since, account, invoice, amount, currency, reason code, message.

/** Days after its collection day, by which a debit has had its outcome. */
const SLOW_AFTER_DAYS = 10;
/** The same for a provider that retries, or duns an invoice, by itself. */
const PROVIDER_SLOW_AFTER_DAYS = 60;
const NOT_DEBITED_AFTER_DAYS = 7;

const fromAttempts = (own: OwnRows, { day }: Calendar) => sql`
  select case
      when status = 'UNKNOWN' then 'ATTEMPT_UNKNOWN'
      when message is not null then 'ATTEMPT_PROBLEM'
      when kind <> 'LINK' and ${isoDate(day)}::date - collect_on > case
        when status = 'RETRYING' or kind = 'HANDED_OVER' then ${PROVIDER_SLOW_AFTER_DAYS}::int
        else ${SLOW_AFTER_DAYS}::int end then 'ATTEMPT_SLOW'
    end, id, created_at, billing_account_id, invoice_id, amount, currency, null::text, message
  from ${own(paymentAttempts)} a where not is_test and status = any(${UNDER_WAY}::billing.payment_attempt_status[])
  union all
  select 'DEBIT_FAILED', a.id, a.settled_at, a.billing_account_id, a.invoice_id, a.amount, a.currency, reason_code, message
  from ${own(paymentAttempts)} a join ${own({ table: 'billing.invoice_balances' })} b on b.invoice_id = a.invoice_id
  where not is_test and status in ('FAILED', 'RETURNED') and not may_retry and b.open_amount > 0 and not exists (
    select from ${own(paymentAttempts)} later
    where later.invoice_id = a.invoice_id and later.id > a.id and not later.is_test
      and later.kind <> 'LINK' and later.status <> 'CANCELLED')
  union all
  select 'PAID_TWICE', a.id, a.settled_at, a.billing_account_id, a.invoice_id, p.unallocated_amount, a.currency, null, null
  from ${own(paymentAttempts)} a join ${own(payments)} p on p.id = a.payment_id
  where a.status = 'PAID' and a.invoice_id is not null and p.unallocated_amount > 0 and not exists (
    select from ${own(refunds)} r where r.payment_id = p.id and r.status = 'FAILED')`;

const fromRefunds = (own: OwnRows) => sql`
  select case
      when status = 'UNKNOWN' then 'REFUND_UNKNOWN'
      when status <> 'FAILED' and provider_account_id is null then 'REFUND_TO_PAY'
      when status = 'FAILED' and not exists (
        select from ${own(refunds)} later where later.payment_id = r.payment_id and later.id > r.id) then 'REFUND_FAILED'
    end, id, created_at, billing_account_id, null::uuid, amount, currency, null, message
  from ${own(refunds)} r where status <> 'PAID'
  union all
  select 'PAYMENT_OVERDRAWN', id, updated_at, billing_account_id, null, -unallocated_amount, currency, null, reversal_reason
  from ${own(payments)} p where unallocated_amount < 0`;

/** A suspended mandate needs nobody once its account has signed a newer one. */
const fromMandatesAndProviders = (own: OwnRows) => sql`
  select case status when 'ACTIVE' then 'MANDATE_PROBLEM' else 'MANDATE_SUSPENDED' end,
    id, updated_at, billing_account_id, null::uuid, null::numeric, null, reason_code, message
  from ${own(mandates)} m
  where not is_test and (status = 'ACTIVE' and message is not null or status = 'SUSPENDED' and not exists (
    select from ${own(mandates)} newer
    where newer.billing_account_id = m.billing_account_id and newer.id > m.id and newer.status = 'ACTIVE' and not newer.is_test))
  union all
  select 'PROVIDER_ERROR', id, coalesce(last_synced_at, created_at), null, null, null, null, null, name || ': ' || last_error
  from ${own(providerAccounts)} p where is_active and last_error is not null`;

const fromInvoices = (own: OwnRows, calendar: Calendar) => sql`
  select case state when 'FINISHED' then 'DUNNING_FINISHED' else 'NOT_DEBITED' end,
    i.id, "dueOn"::timestamp at time zone ${calendar.timeZone}, i.billing_account_id, i.id, b.open_amount, i.currency, null, null
  from (${standings(own, calendar, sql`owed.due_on < ${isoDate(calendar.day)}::date`)}) standing
  join ${own(invoices)} i on i.id = "invoiceId"
  join ${own({ table: 'billing.invoice_balances' })} b on b.invoice_id = i.id
  where state = 'FINISHED'
    or state = 'AWAITING_DEBIT' and ${isoDate(calendar.day)}::date - "dueOn" > ${NOT_DEBITED_AFTER_DAYS}::int`;

const fromBank = (own: OwnRows) => sql`
  select 'TRANSACTION_UNMATCHED', id, created_at, null::uuid, null::uuid, amount, currency, null,
    nullif(concat_ws(': ', counterparty_name, remittance), '')
  from ${own(bankTransactions)} t where status = 'UNMATCHED'`;

/** Everything that needs attention, dismissed or not. It is read from the records, so an item leaves when it is resolved. */
export function attentionSources(own: OwnRows, calendar: Calendar, seesBank: boolean): Sql {
  return sql`
    select *, concat_ws(' ', "reasonCode", message) as detail from (
      ${fromAttempts(own, calendar)}
      union all ${fromRefunds(own)}
      union all ${fromMandatesAndProviders(own)}
      union all ${fromInvoices(own, calendar)}
      ${seesBank ? sql`union all ${fromBank(own)}` : sql``}
    ) source (kind, "recordId", since, "billingAccountId", "invoiceId", amount, currency, "reasonCode", message)
    where kind is not null`;
}
