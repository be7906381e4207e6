import { z } from 'zod';
import type { Mandate, PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { bankIdOf } from '../../collections/attempt.ts';
import type { AttemptReport, Checkout, Payer } from '../adapter.ts';
import { foreignId, pageUrl } from '../http.ts';
import { ProviderError } from '../provider-error.ts';
import { NOT_FOUND, anything, call, follow } from './api.ts';
import { hrefOf, resource } from './links.ts';
import { payinOf, readPayment, reportOf, type SlimPayment } from './payments.ts';
import type { SlimPay } from './settings.ts';

const DUPLICATE_ORDER = '901';

const order = resource.extend({
  id: foreignId,
  state: z.string(),
  pisUrl: pageUrl.nullish(),
  aisUrl: pageUrl.nullish(),
  pisTransactionUuid: foreignId.nullish(),
});

type Order = z.output<typeof order>;

export const isCompleted = ({ state }: Order): boolean => state.startsWith('closed.completed');

/** Why it came to nothing, if it did. The manuals spell these states in two ways. */
export function abortionOf({ state }: Order): string | undefined {
  if (!state.startsWith('closed.aborted')) return undefined;
  return state.endsWith('byclient') ? 'The customer gave up.' : 'SlimPay cancelled the order.';
}

export const readOrder = (connection: SlimPay, { requestId }: Mandate): Promise<Order> =>
  call(connection, 'search-order-by-id', order, { variables: { id: requestId ?? '' } });

/** SlimPay wants two names, also of a company. */
function personOf({ customer, address, email }: Payer) {
  if (!address) throw new ProviderError('refused', `SlimPay needs the address of ${customer.name}.`);

  const [givenName, ...rest] = customer.name.split(/\s+/);
  const { street: street1, postalCode, city, countryCode: country } = address;
  return {
    givenName,
    familyName: rest.join(' ') || givenName,
    email: email ?? undefined,
    billingAddress: { street1, postalCode, city, country },
  };
}

function scenarioOf({ config: { signsPayMandates = true } }: SlimPay, { attempt, invoice, payer }: Checkout) {
  const person = personOf(payer);
  const market = person.billingAddress.country;
  const subscriber = { reference: bankIdOf(payer.billingAccount.id) };

  if (!attempt)
    return {
      subscriber,
      items: [{ type: 'signMandateAis', mandate: { signatory: person, standard: 'SEPA', market } }],
    };

  if (attempt.amount.lt(1))
    throw new ProviderError('refused', 'A first payment through SlimPay must be at least one euro.');
  return {
    subscriber: { ...subscriber, ...person },
    items: [
      { type: signsPayMandates ? 'slimCollectPaySigned' : 'slimCollectPayUnSigned' },
      {
        type: 'payment',
        payin: { ...payinOf(attempt, invoice), scheme: 'PIS.SEPA.CREDIT_TRANSFER', market },
      },
    ],
  };
}

export async function createOrder(connection: SlimPay, checkout: Checkout) {
  const { mandate, attempt, returnUrl } = checkout;
  if (!mandate) throw new ProviderError('refused', 'SlimPay takes a payment only with a mandate.');

  const { creditorReference } = connection.config;
  const reference = bankIdOf(mandate.id);
  const post = {
    ...scenarioOf(connection, checkout),
    ...{ reference, started: true, userApprovalMode: 'api', creditor: { reference: creditorReference } },
    ...{ successUrl: returnUrl, failureUrl: returnUrl, cancelUrl: returnUrl },
  };

  const created = await call(connection, 'create-orders', order, { post }).catch((error: unknown) => {
    const mayExist =
      error instanceof ProviderError &&
      (error.outcome === 'unknown' || error.details.code === DUPLICATE_ORDER);
    if (!mayExist) throw error;

    return call(connection, 'get-orders', order, { variables: { creditorReference, reference } }).catch(
      () => {
        throw error;
      },
    );
  });

  const url = attempt ? created.pisUrl : created.aisUrl;
  if (!url)
    throw new ProviderError(
      'refused',
      'SlimPay gave no page. Ask it to enable SlimCollect for this account.',
    );
  return {
    url,
    mandate: { requestId: created.id },
    attempt: { externalId: created.pisTransactionUuid ?? undefined },
  };
}

async function transferOf(
  connection: SlimPay,
  { pisTransactionUuid: id }: Order,
): Promise<SlimPayment | null> {
  try {
    return id ? await readPayment(connection, id) : null;
  } catch (error) {
    if (error instanceof ProviderError && error.details.code === NOT_FOUND) return null;
    throw error;
  }
}

/** The payment says where the money is. The order decides only while the bank has not been asked. */
export async function checkTransfer(
  connection: SlimPay,
  attempt: PaymentAttempt,
  mandate: Mandate,
): Promise<AttemptReport> {
  const found = await readOrder(connection, mandate);
  const transfer = await transferOf(connection, found);
  if (transfer && transfer.executionStatus !== 'toprocess')
    return { ...reportOf(transfer, attempt), data: { isAtBank: true } };

  const message = abortionOf(found);
  return message ? { status: 'FAILED', message } : { status: 'PENDING' };
}

/** Returns only once the order is closed with no transfer on its way. */
export async function cancelOrder(connection: SlimPay, mandate: Mandate): Promise<void> {
  const refuseIfIssued = async (current: Order) => {
    const status = (await transferOf(connection, current))?.executionStatus ?? 'toprocess';
    if (isCompleted(current) || !['toprocess', 'notprocessed'].includes(status))
      throw new ProviderError('refused', "The customer's bank has accepted this, so it cannot be withdrawn.");
  };

  const found = await readOrder(connection, mandate);
  await refuseIfIssued(found);
  if (abortionOf(found)) return;
  if (!hrefOf(found, 'cancel-order'))
    throw new ProviderError(
      'refused',
      'SlimPay cannot withdraw this page. Unused, it expires after 30 days.',
    );

  await follow(connection, found, 'cancel-order', anything, { post: null });
  const after = await readOrder(connection, mandate);
  await refuseIfIssued(after);
  if (!abortionOf(after))
    throw new ProviderError('unknown', 'SlimPay does not show this order as cancelled.');
}
