import type { PaymentAttempt, PaymentAttemptStatus } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Address } from '../../../platform/input/address.ts';

export const paymentAttempts = new Entity({
  model: 'PaymentAttempt',
  table: 'billing.payment_attempts',
  permission: 'billing:read',
  label: (attempt) => attempt.endToEndId,
  search: ['endToEndId'],
  secrets: ['debtor'],
});

export const collectionRuns = new Entity({
  model: 'CollectionRun',
  table: 'billing.collection_runs',
  permission: 'billing:read',
  label: ({ dueBy }) => `Direct debits due by ${isoDate(dueBy)}`,
});

/** What each status may become. Money that does arrive counts, whatever was believed of it before. */
export const ATTEMPT_MOVES: Record<PaymentAttemptStatus, PaymentAttemptStatus[]> = {
  PENDING: ['PAID', 'FAILED', 'CANCELLED'],
  PAID: ['RETURNED'],
  FAILED: ['PAID'],
  CANCELLED: ['PAID'],
  RETURNED: [],
};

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
