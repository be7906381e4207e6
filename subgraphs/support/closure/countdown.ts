import type { SupportSettings, Ticket } from '../../../platform/database/generated/client.ts';
import { addDays } from '../../../platform/dates.ts';

export type Policy = Pick<
  SupportSettings,
  'isAutoClosureOn' | 'autoClosureWaitDays' | 'autoClosureWarningCount' | 'autoClosureIntervalDays'
>;
export type Waiting = Pick<
  Ticket,
  'awaitingCustomerSince' | 'awaitingReplySince' | 'closureRequestedAt' | 'closureWarnings'
>;

export interface Step {
  action: 'warn' | 'close';
  dueAt: Date;
}

/** Each step counts from the one before, so a ticket that has waited for months still gets all its notice. */
export function nextStep(ticket: Waiting, policy: Policy): Step | null {
  const { awaitingCustomerSince, awaitingReplySince, closureRequestedAt, closureWarnings } = ticket;
  if (!policy.isAutoClosureOn || !awaitingCustomerSince || awaitingReplySince || closureRequestedAt)
    return null;

  const lastWarning = closureWarnings.at(-1);
  if (!lastWarning)
    return { action: 'warn', dueAt: addDays(awaitingCustomerSince, policy.autoClosureWaitDays) };
  return {
    action: closureWarnings.length < policy.autoClosureWarningCount ? 'warn' : 'close',
    dueAt: addDays(lastWarning, policy.autoClosureIntervalDays),
  };
}

/** The least notice that the next warning gives. */
export function daysOfNotice({ closureWarnings }: Waiting, policy: Policy): number {
  return (policy.autoClosureWarningCount - closureWarnings.length) * policy.autoClosureIntervalDays;
}
