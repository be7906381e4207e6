import { HOUR } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import type { Mandate } from '../../../../platform/database/generated/client.ts';
import { isoDate } from '../../../../platform/dates.ts';
import { conflict, invalidField } from '../../../../platform/errors.ts';
import { inWords } from '../../../../platform/names.ts';
import { sha256 } from '../../../../platform/secrets.ts';
import { today } from '../../../../platform/today.ts';
import { UNDER_WAY } from '../../collections/attempt.ts';
import { lockMandate, mandates } from '../../mandates/mandate.ts';
import { beforeSending } from '../provider-error.ts';
import { isChargedOnSchedule } from '../queue-debits.ts';
import { syncSoon } from '../sync.ts';
import { ask, call, segment, type Form } from './api.ts';
import {
  isRunning,
  markScheduled,
  subscriptionAnswer,
  subscriptionsOf,
  type TwikeySubscription,
} from './schedule.ts';
import type { Twikey } from './settings.ts';
import { checkMandateSoon } from './sign-mandate.ts';
import { noteOnMandate, numberOf } from './stored.ts';
import { audit, twikeyMandate } from './subjects.ts';
import { bankMessage, eurosOf } from './values.ts';

export const RECURRENCES = {
  WEEKLY: '1w',
  MONTHLY: '1m',
  EVERY_TWO_MONTHS: '2m',
  QUARTERLY: '3m',
  EVERY_FOUR_MONTHS: '4m',
  HALF_YEARLY: '6m',
  YEARLY: '12m',
} as const;

interface Terms {
  message: string;
  amount: string;
  startsOn: Date;
  recurrence?: keyof typeof RECURRENCES;
  count?: number;
}

async function formFor(
  context: Context,
  mandate: Mandate,
  { message, amount, startsOn, recurrence, count }: Terms,
): Promise<Form> {
  if (startsOn <= (await today(context))) throw invalidField('startsOn', 'Give a day after today.');
  return {
    mndtId: numberOf(mandate),
    message: bankMessage(message),
    amount: eurosOf(amount),
    start: isoDate(startsOn),
    recurrence: recurrence && RECURRENCES[recurrence],
    stopAfter: count,
  };
}

const pathTo = (mandate: Mandate, ref: string) =>
  `/subscription/${segment(numberOf(mandate))}/${segment(ref)}` as const;

/** Commits the mandate as scheduled before Twikey hears of a subscription. A round undoes that if none came of it. */
function schedule({ context, account }: Twikey, { id, billingAccountId, isTest }: Mandate): Promise<void> {
  return context.transaction(async (tx) => {
    const mandate = await lockMandate(tx, id);
    if (mandate.status !== 'ACTIVE')
      throw conflict(`This mandate is ${inWords(mandate.status)}.`, 'mandateId');
    if (!mandate.isScheduled && (await isChargedOnSchedule(tx, billingAccountId, isTest)))
      throw conflict('Another mandate of this account is charged on a schedule.', 'mandateId');
    const where = { billingAccountId, isTest, kind: 'HANDED_OVER', status: { in: UNDER_WAY } } as const;
    if (await tx.db.paymentAttempt.count({ where }))
      throw conflict(
        'An invoice of this account is handed over, so a subscription would collect it twice.',
        'mandateId',
      );

    await markScheduled(tx, id);
    await noteOnMandate(tx, id, { subscribedAt: tx.clock.now().toISOString(), mayBeUnscheduled: true });
    await syncSoon(tx, account.id);
  });
}

export async function createSubscription(
  context: Context,
  mandateId: string,
  terms: Terms & { reference: string },
): Promise<TwikeySubscription> {
  const { connection, mandate } = await twikeyMandate(context, mandateId);
  const { reference: ref } = terms;
  const form = { ...(await formFor(context, mandate, terms)), ref };
  const earlier = (await beforeSending(subscriptionsOf(connection, mandate))).filter(
    (each) => each.ref?.toUpperCase() === ref,
  );
  if (earlier.some(isRunning))
    throw conflict('This mandate has a subscription with this reference.', 'reference');

  await schedule(connection, mandate);
  await audit(context, mandates, mandate, 'subscriptionRequested', form);
  // Two such requests at once have the same key, so Twikey takes only one. A request that is turned away
  // spends its key for a day, so the key also changes with the hour.
  const hour = Math.floor(context.clock.now().getTime() / HOUR);
  const key = sha256(JSON.stringify([mandateId, form, earlier.length, hour]));
  return ask(connection, subscriptionAnswer, 'POST /subscription', {
    form,
    headers: { 'idempotency-key': key },
  });
}

export async function updateSubscription(
  context: Context,
  mandateId: string,
  ref: string,
  terms: Terms,
): Promise<TwikeySubscription> {
  const { connection, mandate } = await twikeyMandate(context, mandateId);
  const form = await formFor(context, mandate, terms);
  await schedule(connection, mandate);
  await call(connection, `POST ${pathTo(mandate, ref)}`, { form });
  await audit(context, mandates, mandate, 'subscriptionUpdated', { ...form, ref });
  return ask(connection, subscriptionAnswer, `GET ${pathTo(mandate, ref)}`);
}

const DONE = {
  suspend: 'subscriptionSuspended',
  resume: 'subscriptionResumed',
  cancel: 'subscriptionCancelled',
};

export async function actOnSubscription(
  context: Context,
  mandateId: string,
  ref: string,
  action: keyof typeof DONE,
): Promise<Mandate> {
  const { connection, mandate } = await twikeyMandate(context, mandateId);
  if (action === 'resume') await schedule(connection, mandate);
  if (action === 'cancel')
    await context.transaction((tx) => noteOnMandate(tx, mandateId, { mayBeUnscheduled: true }));

  const path = pathTo(mandate, ref);
  await call(connection, action === 'cancel' ? `DELETE ${path}` : `POST ${path}/${action}`);
  await audit(context, mandates, mandate, DONE[action], { ref });
  return context.transaction((tx) => checkMandateSoon(tx, connection.account.id, mandateId));
}
