import { randomInt } from 'node:crypto';
import type { Transaction } from '../../../platform/context.ts';
import type { PaymentPlan } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { followPlan } from '../mandates/mandate.ts';
import { paymentMethods } from '../payment-methods/payment-method.ts';
import { currentSettings } from '../settings/settings.ts';
import {
  BANK_FIELDS,
  bankDetailsChanges,
  paymentPlans,
  planOfAccount,
  type ChangedField,
} from './payment-plan.ts';

/** No letter that is read as a digit. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
const MANDATE_CHARACTERS = 12;

export type PlanValues = Partial<
  Omit<PaymentPlan, 'id' | 'organizationId' | 'billingAccountId' | 'searchText' | 'createdAt' | 'updatedAt'>
>;

export function newMandateReference(): string {
  return `MD-${Array.from({ length: MANDATE_CHARACTERS }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('')}`;
}

/**
 * Another IBAN needs another signature, so it starts a new mandate and drops the old bank's BIC. Giving the
 * mandate's reference along with it says that the mandate is amended instead.
 */
function mandateOf(given: PlanValues, current: PaymentPlan | null): PlanValues {
  const iban = given.iban === undefined ? (current?.iban ?? null) : given.iban;
  if (!iban) {
    const stray = BANK_FIELDS.find((field) => given[field]);
    if (stray) throw invalidField(stray, 'This needs an IBAN.');
    return { bic: null, mandateReference: null, signatureDate: null };
  }

  const isSameAccount = iban === current?.iban;
  const kept = isSameAccount && given.mandateReference === undefined ? current.mandateReference : null;
  const mandateReference = given.mandateReference ?? kept ?? newMandateReference();
  const isSameMandate = mandateReference === current?.mandateReference;
  return {
    mandateReference,
    bic: isSameAccount ? given.bic : (given.bic ?? null),
    signatureDate: isSameAccount || isSameMandate ? given.signatureDate : (given.signatureDate ?? null),
  };
}

const asText = (value: string | Date | null = null) => (value instanceof Date ? isoDate(value) : value);

async function recordBankChanges(
  tx: Transaction,
  before: PaymentPlan | null,
  after: PaymentPlan,
): Promise<void> {
  const fields: ChangedField[] = BANK_FIELDS.map((field) => ({
    field,
    before: asText(before?.[field]),
    after: asText(after[field]),
  })).filter((change) => change.before !== change.after);
  if (fields.length > 0)
    await bankDetailsChanges.create(tx, { paymentPlanId: after.id, authorId: tx.caller.userId, fields });
}

/** Creates the account's plan, or changes the one that it has. */
export async function savePaymentPlan(
  tx: Transaction,
  billingAccountId: string,
  given: PlanValues,
): Promise<PaymentPlan> {
  await billingAccounts.lock(tx, billingAccountId, 'billingAccountId');
  const current = await planOfAccount(tx, billingAccountId);
  const paymentMethodId = given.paymentMethodId ?? current?.paymentMethodId;
  if (!paymentMethodId) throw invalidField('paymentMethodId', 'A new payment plan needs a payment method.');
  await paymentMethods.require(tx, paymentMethodId, 'paymentMethodId');
  if (given.signatureDate && given.signatureDate > (await today(tx)))
    throw invalidField('signatureDate', 'A mandate cannot have been signed in the future.');

  const delayInDays =
    given.delayInDays ?? current?.delayInDays ?? (await currentSettings(tx)).defaultDelayInDays;
  const values = { ...given, ...mandateOf(given, current), paymentMethodId, delayInDays };
  const plan = current
    ? await paymentPlans.update(tx, current, values)
    : await paymentPlans.create(tx, { ...values, billingAccountId });
  await recordBankChanges(tx, current, plan);
  await followPlan(tx, plan);
  return plan;
}
