import { z } from 'zod';
import { DAY } from '../../../../platform/clock.ts';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Mandate, PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { exact } from '../../../../platform/decimal.ts';
import { lockAttempt, paymentAttempts } from '../../collections/attempt.ts';
import { lockMandate } from '../../mandates/mandate.ts';
import { hasSettled } from '../check.ts';
import type { Twikey } from './settings.ts';

// What is kept in the `data` of mandates and attempts.

const mandateData = z.object({
  templateId: z.string().nullish(),
  /** It was last seen suspended at Twikey. */
  isPassive: z.boolean().nullish(),
  /** From when until when it has had subscriptions, and when one was last asked for. */
  scheduledFrom: z.string().nullish(),
  scheduledUntil: z.string().nullish(),
  subscribedAt: z.string().nullish(),
  /** Its last subscription may have ended, so each round looks. */
  mayBeUnscheduled: z.boolean().nullish(),
  reservationId: z.string().nullish(),
  reservedAmount: z.string().nullish(),
  reservedUntil: z.string().nullish(),
});

const attemptData = z.object({
  templateId: z.string().nullish(),
  /** No batch is known to have taken it to the bank. */
  awaitsBatch: z.boolean().nullish(),
  asUbl: z.boolean().nullish(),
  isManual: z.boolean().nullish(),
  /** On a debit of a collection run: the account that its file was sent through. */
  twikeyAccountId: z.string().nullish(),
});

type MandateData = z.output<typeof mandateData>;
type AttemptData = z.output<typeof attemptData>;

export const dataOfMandate = ({ data }: Mandate): MandateData => mandateData.parse(data);
export const dataOfAttempt = ({ data }: PaymentAttempt): AttemptData => attemptData.parse(data);

export async function noteOnMandate(tx: Transaction, id: string, more: MandateData): Promise<Mandate> {
  const { data } = await lockMandate(tx, id);
  return tx.db.mandate.update({ where: { id }, data: { data: { ...(data as object), ...more } } });
}

export async function noteOnAttempt(tx: Transaction, id: string, more: AttemptData): Promise<PaymentAttempt> {
  const { data } = await lockAttempt(tx, id);
  return tx.db.paymentAttempt.update({ where: { id }, data: { data: { ...(data as object), ...more } } });
}

export function templateOf({ config }: Twikey, mandate: Mandate | null): string {
  const usual = (mandate?.kind === 'SEPA_B2B' ? config.b2bTemplateId : null) ?? config.templateId;
  return (mandate && dataOfMandate(mandate).templateId) ?? usual;
}

export const numberOf = (mandate: Mandate): string => mandate.externalId ?? mandate.reference;

export function mandateNumbered(
  { db }: Context,
  providerAccountId: string,
  externalId: string,
): Promise<Mandate | null> {
  return db.mandate.findFirst({ where: { providerAccountId, externalId }, orderBy: { id: 'desc' } });
}

/** What is booked is what Twikey collects, also where that was changed there. */
export async function followAmount(tx: Transaction, id: string, amount: string): Promise<PaymentAttempt> {
  const attempt = await lockAttempt(tx, id);
  if (attempt.status === 'PAID' || attempt.amount.eq(amount) || exact(amount).lte(0)) return attempt;
  return paymentAttempts.update(tx, attempt, { amount }, 'amended');
}

/** The time that a bank needs. Twikey limits lookups, so until then an outcome is left to the feed. */
const FEED_PATIENCE = 5 * DAY;

export function needsLookup(context: Context, { status, sequence, sentAt }: PaymentAttempt): boolean {
  return (
    status === 'UNKNOWN' ||
    (status === 'PENDING' && sequence === null && hasSettled(context, sentAt, FEED_PATIENCE))
  );
}
