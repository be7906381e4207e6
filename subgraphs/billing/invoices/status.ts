import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { today } from '../../../platform/today.ts';
import { behindWithPlan, nextDueOnOf } from '../instalments/owed.ts';
import { openAmountOf } from '../payments/entities.ts';

export const invoiceStatus = enumeration('InvoiceStatus', 'Whether anything is still to be paid or used.', {
  OPEN: 'Some of it is unpaid, and it is not yet past its due date, or keeps to its instalments.',
  OVERDUE: 'Some of it is unpaid after its due date, or after that of an instalment.',
  SETTLED: 'It is paid or credited in full, or its credit is used.',
  UNUSED_CREDIT: 'It holds credit that no invoice has taken yet.',
});

export type InvoiceStatus = z.output<typeof invoiceStatus>;

export async function statusOf(context: Context, invoice: Invoice): Promise<InvoiceStatus> {
  const [open, dueOn, day] = await Promise.all([
    openAmountOf(context, invoice.id),
    nextDueOnOf(context, invoice.id),
    today(context),
  ]);
  if (open.isZero()) return 'SETTLED';
  if (open.lt(0)) return 'UNUSED_CREDIT';
  return dueOn && dueOn < day ? 'OVERDUE' : 'OPEN';
}

export const UNPAID = { balance: { openAmount: { gt: 0 } } } as const;

export async function withStatus(context: Context, status: InvoiceStatus): Promise<Where<'Invoice'>> {
  if (status === 'SETTLED') return { balance: { openAmount: 0 } };
  if (status === 'UNUSED_CREDIT') return { balance: { openAmount: { lt: 0 } } };

  const day = await today(context);
  const late = {
    OR: [
      { dueOn: { lt: day }, instalments: { none: {} } },
      { id: { in: await behindWithPlan(context, day) } },
    ],
  };
  return { ...UNPAID, ...(status === 'OVERDUE' ? late : { NOT: late }) };
}
