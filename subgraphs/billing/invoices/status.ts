import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import type { Invoice } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { today } from '../../../platform/today.ts';
import { openAmountOf } from '../payments/entities.ts';

export const invoiceStatus = enumeration('InvoiceStatus', 'Whether anything is still to be paid or used.', {
  OPEN: 'Some of it is unpaid, and it is not yet past its due date.',
  OVERDUE: 'Some of it is unpaid after its due date.',
  SETTLED: 'It is paid or credited in full, or its credit is used.',
  UNUSED_CREDIT: 'It holds credit that no invoice has taken yet.',
});

export type InvoiceStatus = z.output<typeof invoiceStatus>;

export async function statusOf(context: Context, invoice: Invoice): Promise<InvoiceStatus> {
  const [open, day] = await Promise.all([openAmountOf(context, invoice.id), today(context)]);
  if (open.isZero()) return 'SETTLED';
  if (open.lt(0)) return 'UNUSED_CREDIT';
  return invoice.dueOn < day ? 'OVERDUE' : 'OPEN';
}

export const UNPAID = { balance: { openAmount: { gt: 0 } } } as const;

export function withStatus(status: InvoiceStatus, day: Date): Where<'Invoice'> {
  return {
    OPEN: { ...UNPAID, dueOn: { gte: day } },
    OVERDUE: { ...UNPAID, dueOn: { lt: day } },
    SETTLED: { balance: { openAmount: 0 } },
    UNUSED_CREDIT: { balance: { openAmount: { lt: 0 } } },
  }[status];
}
