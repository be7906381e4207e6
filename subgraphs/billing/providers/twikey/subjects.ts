import type { Context } from '../../../../platform/context.ts';
import type {
  Mandate,
  PaymentAttempt,
  PaymentAttemptKind,
} from '../../../../platform/database/generated/client.ts';
import type { Entity } from '../../../../platform/entities/entity.ts';
import type { Model, Row } from '../../../../platform/entities/model.ts';
import { conflict, notFound } from '../../../../platform/errors.ts';
import { paymentAttempts } from '../../collections/attempt.ts';
import { mandates } from '../../mandates/mandate.ts';
import { connect, providerAccounts } from '../account.ts';
import type { Payer } from '../adapter.ts';
import { payerOf } from '../checkout.ts';
import type { Twikey } from './settings.ts';

// Every operation starts from a record of ours. These find it, and the Twikey account that it is with.

export async function twikeyAccount(
  context: Context,
  id: string,
  path = 'providerAccountId',
): Promise<Twikey> {
  const { provider, name } = await providerAccounts.require(context, id, path);
  if (provider !== 'TWIKEY') throw notFound(`${name} is no account with Twikey.`, path);
  return connect<Twikey['config']>(context, id, path);
}

export async function twikeyMandate(
  context: Context,
  id: string,
  path = 'mandateId',
): Promise<{ connection: Twikey; mandate: Mandate }> {
  const mandate = await mandates.require(context, id, path);
  if (mandate.provider !== 'TWIKEY' || !mandate.providerAccountId)
    throw notFound('This is no mandate at Twikey.', path);
  return { mandate, connection: await twikeyAccount(context, mandate.providerAccountId, path) };
}

const KINDS: Record<'transaction' | 'invoice', PaymentAttemptKind[]> = {
  transaction: ['DEBIT', 'SCHEDULED'],
  invoice: ['HANDED_OVER'],
};

export async function twikeyAttempt(
  context: Context,
  id: string,
  as: keyof typeof KINDS,
): Promise<{ connection: Twikey; attempt: PaymentAttempt; externalId: string }> {
  const attempt = await paymentAttempts.require(context, id, 'paymentAttemptId');
  const { provider, providerAccountId, kind, externalId } = attempt;
  if (provider !== 'TWIKEY' || !providerAccountId || !KINDS[as].includes(kind))
    throw notFound(`This is no ${as} at Twikey.`, 'paymentAttemptId');
  if (!externalId) throw conflict(`Twikey is not known to have this ${as}.`, 'paymentAttemptId');
  return {
    attempt,
    externalId,
    connection: await twikeyAccount(context, providerAccountId, 'paymentAttemptId'),
  };
}

export async function twikeyCustomer(
  context: Context,
  ids: { providerAccountId: string; billingAccountId: string },
): Promise<{ connection: Twikey; payer: Payer }> {
  const payer = await payerOf(context, ids.billingAccountId);
  return { payer, connection: await twikeyAccount(context, ids.providerAccountId) };
}

/** Logs what was done at Twikey on the record that it was done for. */
export function audit<M extends Model>(
  context: Context,
  entity: Entity<M>,
  row: Row<M>,
  action: string,
  after: Record<string, unknown> = {},
): Promise<void> {
  return context.transaction((tx) => entity.recordChange(tx, row, action, { before: {}, after }));
}

/** The log is read by people who may not see a whole IBAN. */
export const endOf = (iban: string): string => `…${iban.slice(-4)}`;
