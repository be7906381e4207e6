import type { Context } from '../../../platform/context.ts';
import type { WidgetSettings } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { managerIds, notify } from '../../../platform/notifications.ts';
import { today } from '../../../platform/today.ts';

export interface Reservation {
  usageId: string;
  tokens: number;
}

/**
 * Sets tokens aside before the model is asked, so that answers written at the same time cannot overspend
 * together. Null if they do not fit in today's budget, of which owners and admins are told once a day.
 */
export function reserveTokens(
  context: Context,
  { dailyTokenBudget }: WidgetSettings,
  tokens: number,
): Promise<Reservation | null> {
  return context.transaction(async (tx) => {
    const day = await today(tx);
    await lockName(tx, 'token-budget');
    const usage =
      (await tx.db.tokenUsage.findFirst({ where: { day } })) ??
      (await tx.db.tokenUsage.create({ data: { day, tokens: 0 } }));
    const where = { id: usage.id };

    if (usage.tokens + tokens <= dailyTokenBudget) {
      await tx.db.tokenUsage.update({ where, data: { tokens: { increment: tokens } } });
      return { usageId: usage.id, tokens };
    }
    if (!usage.isExhausted && dailyTokenBudget > 0) {
      await tx.db.tokenUsage.update({ where, data: { isExhausted: true } });
      const title = `${usage.tokens} / ${dailyTokenBudget}`;
      for (const userId of await managerIds(tx))
        await notify(tx, { userId, kind: 'TOKEN_BUDGET_SPENT', title });
    }
    return null;
  });
}

/** Replaces what was set aside with what was used. */
export async function settleTokens(
  { db }: Context,
  { usageId, tokens }: Reservation,
  used: number,
): Promise<void> {
  await db.tokenUsage.update({ where: { id: usageId }, data: { tokens: { increment: used - tokens } } });
}

export async function tokensUsedToday(context: Context): Promise<number> {
  const usage = await context.db.tokenUsage.findFirst({ where: { day: await today(context) } });
  return usage?.tokens ?? 0;
}
