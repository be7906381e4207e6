import type { Transaction } from '../../../platform/context.ts';
import type { PaymentAttempt, PaymentAttemptStatus } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import type { Address } from '../../../platform/input/address.ts';
import { inWords } from '../../../platform/names.ts';
import { billingAccounts } from '../accounts/account.ts';

export const paymentAttempts = new Entity({
  model: 'PaymentAttempt',
  table: 'billing.payment_attempts',
  permission: 'billing:read',
  label: (attempt) => attempt.endToEndId,
  search: ['endToEndId'],
  secrets: ['debtor', 'url', 'returnUrl', 'data'],
});

export const collectionRuns = new Entity({
  model: 'CollectionRun',
  table: 'billing.collection_runs',
  permission: 'billing:read',
  label: ({ dueBy }) => `Direct debits due by ${isoDate(dueBy)}`,
});

/** What each status may become. Money that does arrive counts, whatever was believed of it before. */
export const ATTEMPT_MOVES: Record<PaymentAttemptStatus, PaymentAttemptStatus[]> = {
  QUEUED: ['SENDING', 'CANCELLED'],
  SENDING: ['QUEUED', 'UNKNOWN', 'PENDING', 'RETRYING', 'PAID', 'FAILED', 'CANCELLED'],
  UNKNOWN: ['QUEUED', 'PENDING', 'RETRYING', 'PAID', 'FAILED', 'CANCELLED'],
  PENDING: ['RETRYING', 'PAID', 'FAILED', 'CANCELLED'],
  RETRYING: ['PAID', 'FAILED', 'RETURNED', 'CANCELLED'],
  PAID: ['RETRYING', 'RETURNED'],
  FAILED: ['RETRYING', 'PAID'],
  CANCELLED: ['PAID'],
  RETURNED: ['RETRYING', 'PAID'],
};

/** While an attempt has one of these, its invoice gets no other. */
export const UNDER_WAY: PaymentAttemptStatus[] = ['QUEUED', 'SENDING', 'UNKNOWN', 'PENDING', 'RETRYING'];

export const isUnderWay = ({ status }: Pick<PaymentAttempt, 'status'>): boolean => UNDER_WAY.includes(status);

/** Locks its billing account first, as everything that moves money does. */
export async function lockAttempt(tx: Transaction, id: string): Promise<PaymentAttempt> {
  await billingAccounts.lock(tx, (await paymentAttempts.require(tx, id)).billingAccountId);
  return paymentAttempts.lock(tx, id);
}

export function moveAttempt(
  tx: Transaction,
  attempt: PaymentAttempt,
  status: PaymentAttemptStatus,
  changes: Changes<'PaymentAttempt'> = {},
): Promise<PaymentAttempt> {
  if (!ATTEMPT_MOVES[attempt.status].includes(status))
    throw conflict(`An attempt that is ${inWords(attempt.status)} cannot become ${inWords(status)}.`);

  const outcome = UNDER_WAY.includes(status)
    ? { mayRetry: false }
    : { openInvoiceId: null, settledAt: tx.clock.now() };
  return paymentAttempts.update(
    tx,
    attempt,
    { message: null, ...changes, ...outcome, status },
    inWords(status),
  );
}

export type Creditor = { name: string; iban: string; bic: string | null; creditorId: string };

export type Debtor = {
  name: string;
  address: Address | null;
  iban: string;
  bic: string | null;
  mandateReference: string;
  signedOn: string;
  /** The mandate was last collected on from another account. */
  hasNewAccount: boolean;
  remittance: string;
};

export const debtorOf = ({ debtor }: Pick<PaymentAttempt, 'debtor'>): Debtor => debtor as Debtor;

/** A bank's identifiers have room for a UUID only without its dashes, and some banks put them in capitals. */
export const bankIdOf = (id: string): string => id.replaceAll('-', '').toUpperCase();
