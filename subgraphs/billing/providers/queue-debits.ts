import { DAY, fromNow } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type {
  Invoice,
  Mandate,
  MandateKind,
  MandateStatus,
  PaymentAttempt,
  ProviderAccount,
} from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { lockCollectable } from '../collections/collectable.ts';
import { amountToAsk, openAttempt } from '../collections/open-attempt.ts';
import { notifyDebtor } from '../collections/pre-notify.ts';
import { invoices } from '../invoices/invoice.ts';
import { storedParty } from '../invoices/parties.ts';
import { mandates } from '../mandates/mandate.ts';
import { currentSettings } from '../settings/settings.ts';
import { connect } from './account.ts';
import { adapterOf } from './adapters.ts';
import { BATCH_SIZE, type Round } from './round.ts';
import { syncSoon } from './sync.ts';

/** An account that had too little money is given some days before the next try. */
const RETRY_DELAY = 3 * DAY;

/** A card needs no notice. */
async function firstDayFor(context: Context, kind: MandateKind): Promise<Date> {
  const days = kind === 'CARD' ? 0 : (await currentSettings(context)).preNotificationDays;
  return addDays(await today(context), days);
}

/** Stores a debit and mails its notice, and gives its id. It is sent on its day, for as much of it as is then still open. */
async function queueDebit(
  tx: Transaction,
  account: ProviderAccount,
  debit: { invoice: Invoice; mandate: Mandate; amount: string; collectOn: Date },
): Promise<string> {
  const { mandate, ...values } = debit;
  const { billingAccountId, currency, seller } = debit.invoice;
  const attempt = await openAttempt(tx, account, {
    ...values,
    ...{ kind: 'DEBIT', status: 'QUEUED', mandateId: mandate.id, billingAccountId, currency },
  });

  if (mandate.kind !== 'CARD' && !account.isTest) {
    await notifyDebtor(tx, attempt, {
      name: storedParty(seller).name,
      creditorId: (await currentSettings(tx)).sepaCreditorId,
      iban: mandate.iban,
      mandateReference: mandate.reference,
    });
  }
  return attempt.id;
}

export async function queueDueDebits(round: Round): Promise<void> {
  const { context, account } = round.connection;
  const groups: [MandateKind, ...MandateKind[]][] = [['SEPA_CORE', 'SEPA_B2B'], ['CARD']];

  for (const kinds of groups) {
    await context.transaction(async (tx) => {
      const collectOn = await firstDayFor(tx, kinds[0]);
      const failedBefore = fromNow(tx.clock, -RETRY_DELAY);
      const due = await lockCollectable(tx, {
        dueBy: collectOn,
        providerAccount: account,
        kinds,
        failedBefore,
        limit: BATCH_SIZE,
      });
      round.hasMore ||= due.length === BATCH_SIZE;

      for (const { invoiceId, mandateId, amount } of due) {
        const [invoice, mandate] = [
          await invoices.require(tx, invoiceId),
          await mandates.require(tx, mandateId),
        ];
        await queueDebit(tx, account, { invoice, mandate, amount, collectOn });
      }
    });
  }
}

export async function isChargedOnSchedule(
  { db }: Context,
  billingAccountId: string,
  isTest: boolean,
): Promise<boolean> {
  const status = { in: ['ACTIVE', 'SUSPENDED'] satisfies MandateStatus[] };
  return (await db.mandate.count({ where: { billingAccountId, isTest, isScheduled: true, status } })) > 0;
}

async function mandateFor(
  tx: Transaction,
  { billingAccountId }: Invoice,
  id?: string,
): Promise<Mandate & { providerAccountId: string }> {
  const mandate = id
    ? await mandates.require(tx, id, 'mandateId')
    : await tx.db.mandate.findFirst({
        where: { billingAccountId, status: 'ACTIVE', isTest: false, providerAccount: { isActive: true } },
        orderBy: { id: 'desc' },
      });
  if (!mandate) throw conflict('This account has no active mandate with a payment provider.', 'mandateId');
  if (mandate.billingAccountId !== billingAccountId)
    throw invalidField('mandateId', 'This mandate is of another billing account.');
  if (mandate.status !== 'ACTIVE') throw conflict(`This mandate is ${inWords(mandate.status)}.`, 'mandateId');

  const { providerAccountId } = mandate;
  if (!providerAccountId) throw conflict("A bank's mandate is debited by a collection run.", 'mandateId');
  if (await isChargedOnSchedule(tx, billingAccountId, mandate.isTest))
    throw conflict(
      'A provider charges this account on a schedule, so a debit would collect twice.',
      'mandateId',
    );
  return { ...mandate, providerAccountId };
}

/** Staff ask for it, so an earlier failure does not stand in the way. The customer still gets their notice. */
export async function collectInvoice(
  tx: Transaction,
  invoiceId: string,
  mandateId?: string,
): Promise<PaymentAttempt> {
  const invoice = await invoices.require(tx, invoiceId, 'invoiceId');
  await billingAccounts.lock(tx, invoice.billingAccountId);
  const mandate = await mandateFor(tx, invoice, mandateId);
  const { account } = await connect(tx, mandate.providerAccountId, 'mandateId');
  adapterOf(account).checkCurrency(invoice.currency, mandate.kind);

  const collectOn = account.isTest ? await today(tx) : await firstDayFor(tx, mandate.kind);
  const amount = await amountToAsk(tx, invoice, collectOn);
  await syncSoon(tx, account.id);
  return paymentAttempts.require(tx, await queueDebit(tx, account, { invoice, mandate, amount, collectOn }));
}
