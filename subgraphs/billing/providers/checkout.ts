import type { Context, Transaction } from '../../../platform/context.ts';
import type {
  Invoice,
  Mandate,
  MandateKind,
  PaymentAttempt,
  ProviderAccount,
} from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { ApiError, conflict, invalidField } from '../../../platform/errors.ts';
import { storedAddress } from '../../../platform/input/address.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { amountToAsk, attemptUnderWay, openAttempt } from '../collections/open-attempt.ts';
import { markCancelled } from '../collections/outcomes.ts';
import { invoices } from '../invoices/invoice.ts';
import { mandates } from '../mandates/mandate.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { planOfAccount } from '../payment-plans/payment-plan.ts';
import { newMandateReference } from '../payment-plans/save-plan.ts';
import { connect } from './account.ts';
import type { Callback, Connection, Offer, Payer, Schedule } from './adapter.ts';
import { adapterOf } from './adapters.ts';
import { applyAttemptReport, applyMandateReport } from './apply-reports.ts';
import { callbackUrlOf } from './callback-url.ts';
import { backOff } from './next-check.ts';
import { beforeSending, reportingFailure } from './provider-error.ts';
import { isChargedOnSchedule } from './queue-debits.ts';
import { withdraw } from './withdraw.ts';

export interface CheckoutRequest {
  providerAccountId: string;
  billingAccountId: string;
  offer: Offer;
  /** What the payment is for. Without one it pays the oldest invoices, or stays as credit. */
  invoice?: Invoice;
  amount?: string;
  schedule?: Schedule;
  email?: string | null;
  returnUrl?: string | null;
}

interface Started {
  url: string;
  mandate: Mandate | null;
  attempt: PaymentAttempt | null;
}

export async function payerOf(
  context: Context,
  billingAccountId: string,
  email?: string | null,
): Promise<Payer> {
  const billingAccount = await billingAccounts.require(context, billingAccountId, 'billingAccountId');
  const customer = await requireCustomer(context, billingAccount.customerId);
  const plan = await planOfAccount(context, billingAccountId);
  const contact = await context.db.contact.findFirst({
    where: { customerId: customer.id, email: { not: null } },
    orderBy: { id: 'asc' },
  });
  return {
    billingAccount,
    customer,
    address: storedAddress(customer.address),
    email: email ?? plan?.paymentEmail ?? contact?.email ?? null,
    ip: context.caller.address ?? null,
  };
}

/** A mandate that waits for its signature. It is committed before its provider hears of it. */
export function openMandate(
  tx: Transaction,
  { id: providerAccountId, provider, isTest }: ProviderAccount,
  values: Pick<Mandate, 'billingAccountId' | 'kind'> &
    Partial<Pick<Mandate, 'isScheduled' | 'returnUrl' | 'reference' | 'externalId'>>,
): Promise<Mandate> {
  return mandates.create(tx, {
    ...{ provider, providerAccountId, isTest, status: 'PENDING', reference: newMandateReference() },
    checkAt: backOff(tx.clock, tx.clock.now()),
    ...values,
  });
}

async function store(tx: Transaction, account: ProviderAccount, request: CheckoutRequest) {
  const { billingAccountId, offer, invoice = null, schedule, returnUrl } = request;
  const { currency } = await billingAccounts.lock(tx, billingAccountId, 'billingAccountId');
  adapterOf(account).checkCurrency(currency, offer.signs);
  if (schedule) checkMinorUnit(schedule.amount, currency, 'schedule.amount');
  if (schedule && (await isChargedOnSchedule(tx, billingAccountId, account.isTest)))
    throw conflict(
      'A provider charges this account on a schedule already. Cancel that mandate first.',
      'schedule',
    );

  const mandate =
    offer.signs &&
    (await openMandate(tx, account, {
      billingAccountId,
      returnUrl,
      kind: offer.signs,
      isScheduled: Boolean(schedule),
    }));
  if (!offer.pays) return { mandate, attempt: null };

  const amount = invoice ? await amountToAsk(tx, invoice, await today(tx)) : request.amount;
  if (!amount)
    throw invalidField(
      'firstAmount',
      'This kind of mandate starts with a payment. Give its amount, or an invoice.',
    );
  checkMinorUnit(amount, currency, 'firstAmount');

  const sentAt = tx.clock.now();
  const { id } = await openAttempt(tx, account, {
    ...{ kind: 'LINK', status: 'SENDING', mandateId: mandate?.id, sentAt },
    ...{ billingAccountId, invoice, amount, currency, returnUrl },
  });
  const attempt = await tx.db.paymentAttempt.update({
    where: { id },
    data: { checkAt: backOff(tx.clock, sentAt) },
  });
  return { mandate, attempt };
}

/** Whatever the provider did, nobody was given its page, so nobody can sign or pay there. */
async function abandon(
  tx: Transaction,
  { mandate, attempt }: Omit<Started, 'url'>,
  message: string,
): Promise<void> {
  if (attempt) await markCancelled(tx, attempt.id, message);
  if (mandate) await applyMandateReport(tx, mandate.id, { status: 'CANCELLED', message });
}

/** Opens a page at a provider where the customer signs, pays, or does both. */
export async function startCheckout(context: Context, request: CheckoutRequest): Promise<Started> {
  const connection = await connect(context, request.providerAccountId, 'providerAccountId');
  const { account } = connection;
  const payer = await payerOf(context, request.billingAccountId, request.email);
  const { mandate, attempt } = await context.transaction((tx) => store(tx, account, request));

  const urlFor = (channel: Callback['channel']) =>
    callbackUrlOf(context, channel, account.id, (mandate ?? attempt)?.id);
  const { url, ...reports } = await reportingFailure(
    beforeSending(
      adapterOf(account).startCheckout(connection, {
        ...{ mandate, attempt, payer, invoice: request.invoice ?? null, schedule: request.schedule },
        ...{ returnUrl: urlFor('return'), callbackUrl: urlFor('callback') },
      }),
    ),
  ).catch(async (error: unknown) => {
    const message = error instanceof ApiError ? error.message : 'The request for it failed.';
    await context.transaction((tx) => abandon(tx, { mandate, attempt }, message));
    throw error;
  });

  return context.transaction(async (tx) => {
    await billingAccounts.lock(tx, request.billingAccountId);
    if (mandate) await tx.db.mandate.update({ where: { id: mandate.id }, data: { signUrl: url } });
    if (attempt) await tx.db.paymentAttempt.update({ where: { id: attempt.id }, data: { url } });
    return {
      url,
      mandate: mandate && (await applyMandateReport(tx, mandate.id, reports.mandate ?? {})),
      attempt:
        attempt && (await applyAttemptReport(tx, attempt.id, { status: 'PENDING', ...reports.attempt })),
    };
  });
}

function offerOf({ account, config }: Connection, fits: (offer: Offer) => boolean, wanted: string): Offer {
  const offer = adapterOf(account).offers(config).find(fits);
  if (!offer) throw conflict(`${account.name} is not set up for ${wanted}.`, 'providerAccountId');
  return offer;
}

interface MandateRequest extends Omit<CheckoutRequest, 'offer' | 'invoice' | 'amount'> {
  kind?: MandateKind;
  invoiceId?: string;
  firstAmount?: string;
}

export async function requestMandate(context: Context, request: MandateRequest): Promise<Mandate> {
  const { kind, invoiceId, firstAmount: amount, billingAccountId, schedule } = request;
  await billingAccounts.require(context, billingAccountId, 'billingAccountId');
  const invoice = (await invoices.requireIfGiven(context, invoiceId, 'invoiceId')) ?? undefined;
  const connection = await connect(context, request.providerAccountId, 'providerAccountId');
  if (invoice && invoice.billingAccountId !== billingAccountId)
    throw invalidField('invoiceId', `${invoice.number} belongs to another billing account.`);
  if (schedule && !adapterOf(connection.account).takesSchedules)
    throw invalidField('schedule', `${connection.account.name} takes no schedule with a mandate.`);

  const pays = Boolean(invoice ?? amount);
  const signs = (offer: Offer) => offer.signs !== null && offer.signs === (kind ?? offer.signs);
  const offers = adapterOf(connection.account).offers(connection.config);
  const offer =
    offers.find((each) => signs(each) && each.pays === pays) ??
    offerOf(
      connection,
      (each) => signs(each) && !pays,
      pays ? 'such a mandate with a first payment' : 'such a mandate',
    );

  const { mandate } = await startCheckout(context, { ...request, offer, invoice, amount });
  return mandate as Mandate;
}

/** An invoice has one link at a time, so asking again gives the one that is open. */
export async function createPaymentLink(
  context: Context,
  request: { invoiceId: string; providerAccountId: string; email?: string | null; returnUrl?: string | null },
  chosen?: Offer,
): Promise<PaymentAttempt> {
  const invoice = await invoices.require(context, request.invoiceId, 'invoiceId');
  const connection = await connect(context, request.providerAccountId, 'providerAccountId');
  const offer = chosen ?? offerOf(connection, ({ pays }) => pays, 'payment links');

  const open = await attemptUnderWay(context, invoice.id, connection.account.isTest);
  if (open?.kind === 'LINK' && open.url && open.providerAccountId) {
    const amount = await amountToAsk(context, invoice, await today(context));
    if (open.providerAccountId === connection.account.id && open.amount.eq(amount)) return open;
    await reportingFailure(
      withdraw(await connect(context, open.providerAccountId), open, 'A newer link replaced it.'),
    );
  }

  const { attempt } = await startCheckout(context, {
    ...request,
    offer,
    invoice,
    billingAccountId: invoice.billingAccountId,
  });
  return attempt as PaymentAttempt;
}
