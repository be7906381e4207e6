import type {
  Mandate,
  PaymentAttempt,
  ProviderAccount,
} from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { today } from '../../../platform/today.ts';
import { isUnderWay } from '../collections/attempt.ts';
import { isSample } from '../invoices/sample-data.ts';
import { sum } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import { choicesFor, type Choice } from './choices.ts';
import type { Visit } from './visit.ts';

/** For how long after the due date a bank's run or a provider's schedule is still counted on. */
const GRACE_DAYS = 7;

/** How things are with an invoice, and so what its page may offer. Only `open` and `started` have choices. */
export type Standing =
  | {
      state:
        'sample' | 'nothingToPay' | 'paid' | 'credited' | 'settled' | 'testPaid' | 'expected' | 'waiting';
    }
  | { state: 'queued' | 'underWay'; attempt: PaymentAttempt }
  | { state: 'started'; choices: Choice[] }
  | { state: 'open'; choices: Choice[]; remark?: 'failed' | 'notSigned' | 'signed' };

type KnownMandate = Mandate & { providerAccount: ProviderAccount | null };

async function howSettled({ context, invoice }: Visit): Promise<Standing> {
  if (invoice.kind !== 'INVOICE' || invoice.gross.lte(0)) return { state: 'nothingToPay' };

  const notes = await context.db.invoice.findMany({ where: { creditedInvoiceId: invoice.id } });
  if (notes.length === 0) return { state: 'paid' };
  return { state: sum(notes.map(({ gross }) => gross)).gte(exact(invoice.gross)) ? 'credited' : 'settled' };
}

async function whileUnderWay(visit: Visit, attempt: PaymentAttempt, mandates: Mandate[]): Promise<Standing> {
  const { context, invoice, isTest, after } = visit;
  const { kind, status, collectOn } = attempt;

  if (kind !== 'LINK') {
    const isAhead = status === 'QUEUED' || (status === 'PENDING' && collectOn > (await today(context)));
    return { state: kind === 'DEBIT' && isAhead ? 'queued' : 'underWay', attempt };
  }

  // An adapter sets this once the customer's bank has the order, after which the link is dead.
  if ((attempt.data as { isAtBank?: boolean }).isAtBank) return { state: 'underWay', attempt };
  if (after || status === 'SENDING') return { state: 'waiting' };

  const signs = mandates.find(({ id }) => id === attempt.mandateId)?.kind ?? null;
  const choices = (await choicesFor(context, invoice, isTest)).filter(
    ({ account, offer }) => account.id === attempt.providerAccountId && offer.pays && offer.signs === signs,
  );
  return status === 'PENDING' && choices.length > 0
    ? { state: 'started', choices }
    : { state: 'underWay', attempt };
}

/** Whether one of these active mandates will collect the invoice with nobody asking. */
async function isDebitExpected({ context, invoice }: Visit, active: KnownMandate[]): Promise<boolean> {
  if (active.length === 0) return false;

  const plan = await context.db.paymentPlan.findFirst({
    where: { billingAccountId: invoice.billingAccountId },
    include: { paymentMethod: true },
  });
  const isLate = addDays(invoice.dueOn, GRACE_DAYS) < (await today(context));

  return active.some(({ kind, isTest, isScheduled, providerAccount }) => {
    if (isScheduled) return !isLate;
    if (kind !== 'CARD' && invoice.currency !== 'EUR') return false;
    if (!isTest && plan?.paymentMethod.kind !== (kind === 'CARD' ? 'CARD' : 'SEPA_DIRECT_DEBIT'))
      return false;
    return providerAccount ? providerAccount.isActive && providerAccount.collectsAutomatically : !isLate;
  });
}

const hasFailed = ({ status }: PaymentAttempt) => status === 'FAILED' || status === 'RETURNED';

/** After any of these, a debit may never come, so the customer must be able to pay. */
const stopsDebits = ({ kind, status, mayRetry }: PaymentAttempt) =>
  status === 'RETURNED' || (status === 'FAILED' && kind !== 'LINK') || (status === 'CANCELLED' && !mayRetry);

export async function standingOf(visit: Visit): Promise<Standing> {
  const { context, invoice, isTest, after } = visit;
  if (isSample(invoice)) return { state: 'sample' };

  // The attempts are read first: one that is paid in between is then seen as under way or as paid, never as neither.
  const latestFirst = { orderBy: { id: 'desc' } } as const;
  const attempts = await context.db.paymentAttempt.findMany({
    where: { invoiceId: invoice.id, isTest },
    ...latestFirst,
  });
  if ((await openAmountOf(context, invoice.id)).lte(0)) return howSettled(visit);

  const mandates = await context.db.mandate.findMany({
    where: { billingAccountId: invoice.billingAccountId, isTest },
    include: { providerAccount: true, attempts: { where: { kind: 'LINK' }, select: { id: true } } },
    ...latestFirst,
  });
  const [lastAttempt] = attempts;
  const current = attempts.find(isUnderWay);
  if (current) return whileUnderWay(visit, current, mandates);
  if (isTest && lastAttempt?.status === 'PAID') return { state: 'testPaid' };

  const signing = after === 'sign' ? mandates.find(({ attempts: [link] }) => !link) : undefined;
  if (signing?.status === 'PENDING') return { state: 'waiting' };

  const active = mandates.filter(({ status }) => status === 'ACTIVE');
  if (!attempts.some(stopsDebits) && (await isDebitExpected(visit, active))) return { state: 'expected' };

  const isHeld = ({ account, offer }: Choice) =>
    !offer.pays &&
    active.some(({ providerAccountId, kind }) => providerAccountId === account.id && kind === offer.signs);
  const choices = (await choicesFor(context, invoice, isTest)).filter((choice) => !isHeld(choice));

  if (signing)
    return { state: 'open', choices, remark: signing.status === 'ACTIVE' ? 'signed' : 'notSigned' };
  return { state: 'open', choices, remark: lastAttempt && hasFailed(lastAttempt) ? 'failed' : undefined };
}
