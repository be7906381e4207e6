import { z } from 'zod';
import type { Mandate, MandateStatus } from '../../../../platform/database/generated/client.ts';
import { markCancelled } from '../../collections/outcomes.ts';
import type { MandateReport } from '../adapter.ts';
import { foreignId } from '../http.ts';
import { ProviderError, storable } from '../provider-error.ts';
import { anything, call, follow, parisDay } from './api.ts';
import { hrefOf, resource, type Resource } from './links.ts';
import { abortionOf, cancelOrder, isCompleted, readOrder } from './orders.ts';
import { cancelDebit } from './payments.ts';
import type { SlimPay } from './settings.ts';

const words = z
  .string()
  .nullish()
  .transform((value) => (value ? storable(value) : undefined));

const signed = resource.extend({
  id: foreignId,
  state: z.string(),
  reference: words,
  rum: words,
  dateSigned: parisDay,
});
const signatory = resource.extend({ givenName: words, familyName: words, email: words });
const postalAddress = z.object({
  street1: words,
  street2: words,
  postalCode: words,
  city: words,
  country: words,
});
const bankAccount = z.object({ iban: words, bic: words });

type Signed = z.output<typeof signed>;

/** In every other state, it is still being made. */
const STATES: Record<string, MandateStatus> = {
  active: 'ACTIVE',
  rejected: 'CANCELLED',
  revoked: 'CANCELLED',
  expired: 'CANCELLED',
};

const joined = (separator: string, ...parts: (string | undefined)[]) =>
  parts.filter(Boolean).join(separator) || undefined;

/** After a payment, the given name holds the whole name, and the two street lines the whole address. */
async function holderOf(connection: SlimPay, found: Signed): Promise<MandateReport> {
  const read = async <Schema extends z.ZodType>(from: Resource | null, relation: string, schema: Schema) =>
    from && hrefOf(from, relation) ? follow(connection, from, relation, schema) : null;

  const person = await read(found, 'get-signatory', signatory);
  const place = await read(person, 'get-billing-address', postalAddress);
  const account = await read(found, 'get-bank-account', bankAccount);

  const { givenName, familyName, email } = person ?? {};
  const { street1, street2, postalCode = '', city = '', country: countryCode } = place ?? {};
  const street = joined(', ', street1, street2);
  return {
    ...account,
    holderName:
      familyName && givenName?.endsWith(familyName) ? givenName : joined(' ', givenName, familyName),
    holderEmail: email,
    holderAddress: street && countryCode ? { street, postalCode, city, countryCode } : undefined,
  };
}

/** SlimPay's mandate, or else what its order says. Verify may give one before its order closes; Pay does not. */
async function lookUp(connection: SlimPay, mandate: Mandate): Promise<{ found?: Signed; message?: string }> {
  if (mandate.externalId) {
    const variables = {
      creditorReference: connection.config.creditorReference,
      reference: mandate.reference,
    };
    return { found: await call(connection, 'get-mandates', signed, { variables }) };
  }

  const order = await readOrder(connection, mandate);
  const message = abortionOf(order);
  const isThere =
    isCompleted(order) || (!message && !order.pisTransactionUuid && hrefOf(order, 'get-mandate'));
  return isThere ? { found: await follow(connection, order, 'get-mandate', signed) } : { message };
}

export async function readMandate(connection: SlimPay, mandate: Mandate): Promise<MandateReport> {
  const { found, message } = await lookUp(connection, mandate);
  if (!found) return message ? { status: 'CANCELLED', message } : {};

  const status = STATES[found.state];
  const reference = found.reference ?? found.rum;
  if (status === 'CANCELLED') return { status, message: `SlimPay says that it is ${found.state}.` };
  if (!status || !reference) return {};

  return {
    ...(await holderOf(connection, found)),
    status,
    reference,
    externalId: found.id,
    signedOn: found.dateSigned,
  };
}

/** Revoking may leave queued debits in place. Those that have gone to the bank run their course. */
async function cancelQueuedDebits(connection: SlimPay, { id: mandateId }: Mandate): Promise<void> {
  const { context } = connection;
  const debits = await context.db.paymentAttempt.findMany({
    where: { mandateId, kind: 'DEBIT', status: { in: ['UNKNOWN', 'PENDING', 'RETRYING'] } },
  });

  for (const debit of debits) {
    try {
      await cancelDebit(connection, debit);
      await context.transaction((tx) => markCancelled(tx, debit.id, 'Its mandate was cancelled.'));
    } catch (error) {
      if (!(error instanceof ProviderError && error.outcome === 'refused')) throw error;
    }
  }
}

export async function revokeMandate(connection: SlimPay, mandate: Mandate): Promise<void> {
  if (!mandate.requestId) return;

  const { found } = await lookUp(connection, mandate);
  if (!found || (!mandate.externalId && !STATES[found.state] && !hrefOf(found, 'revoke-mandate')))
    return cancelOrder(connection, mandate);

  await cancelQueuedDebits(connection, mandate);
  if (STATES[found.state] !== 'CANCELLED')
    await follow(connection, found, 'revoke-mandate', anything, { post: null });
}
