import type { Context, Transaction } from '../../../platform/context.ts';
import type { BilledPeriod, Invoice, Sale } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict } from '../../../platform/errors.ts';
import { billingAccounts } from '../accounts/account.ts';
import { creditSale } from '../credits/issue-credit-note.ts';
import { invoiceOfProforma, invoices } from '../invoices/invoice.ts';
import { sum, toAmount } from '../money/money.ts';
import { proformaLines } from '../proforma-lines/line.ts';
import { creditsOfSale, salesOfInvoice } from '../sales/sale.ts';
import { countDays, unusedDays } from './calendar.ts';
import { billedPeriods, planOfCharge, recurringCharges } from './charge.ts';

export async function unusedDaysOf(context: Context, period: BilledPeriod): Promise<number> {
  const charge = await recurringCharges.require(context, period.recurringChargeId);
  return unusedDays(await planOfCharge(context, charge), period);
}

/** Null while the period's line is on a draft. */
export async function saleOfPeriod(context: Context, period: BilledPeriod): Promise<Sale | null> {
  const line = await proformaLines.require(context, period.lineId);
  const invoice = await invoiceOfProforma(context, line.proformaId);
  const sold = invoice ? await salesOfInvoice(context, invoice.id) : [];

  return (
    sold.find(
      ({ lineKey, periodStart }) =>
        lineKey === line.lineKey && periodStart?.getTime() === period.startsOn.getTime(),
    ) ?? null
  );
}

/** The unused days' share of the sale, less whatever of the sale has been credited. Null if nothing is left. */
export async function refundableOf(context: Context, period: BilledPeriod): Promise<string | null> {
  const days = await unusedDaysOf(context, period);
  const sale = days > 0 ? await saleOfPeriod(context, period) : null;
  if (!sale) return null;

  const { currency } = await invoices.require(context, sale.invoiceId);
  const share = toAmount(exact(sale.net).times(days).dividedBy(countDays(period)), currency);
  const left = exact(share).minus(sum((await creditsOfSale(context, sale.id)).map(({ net }) => net)));
  return left.times(exact(sale.net)).gt(0) ? toAmount(left, currency) : null;
}

export async function creditUnusedDays(
  tx: Transaction,
  id: string,
  reason?: string | null,
): Promise<Invoice> {
  const period = await billedPeriods.require(tx, id, 'billedPeriodId');
  const charge = await recurringCharges.require(tx, period.recurringChargeId);
  await billingAccounts.lock(tx, charge.billingAccountId);

  const sale = await saleOfPeriod(tx, period);
  if (!sale)
    throw conflict(
      'This period is still on a proforma. Remove its line, and the next run bills the right days.',
    );

  const net = await refundableOf(tx, period);
  if (!net) throw conflict('This period has no unused days left to credit.');
  return creditSale(tx, { saleId: sale.id, net, reason });
}
