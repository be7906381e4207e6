import { isUnderWay } from '../../collections/attempt.ts';
import { mandates } from '../../mandates/mandate.ts';
import type { Adapter } from '../adapter.ts';
import { requireEuros } from '../fields.ts';
import { signIn } from './api.ts';
import { readIssues } from './issues.ts';
import { readMandate, revokeMandate } from './mandates.ts';
import { followNotification, readNotification } from './notifications.ts';
import { cancelOrder, checkTransfer, createOrder } from './orders.ts';
import {
  cancelDebit,
  findPayment,
  isRejected,
  issuesOf,
  reportOf,
  searchPayment,
  sendDebit,
} from './payments.ts';
import { secrets, settings, type SlimPay } from './settings.ts';

export const slimPay: Adapter<SlimPay['config']> = {
  provider: 'SLIMPAY',
  name: 'SlimPay',
  key: 'slimPay',
  settings,
  secrets,
  identity: ['creditorReference'],
  refunds: 'NONE',
  takesSchedules: false,
  // A return arrives as a payment issue.
  watchesPaidDays: 0,

  offers: ({ takesVerify = true, takesPay = true }) => [
    ...(takesVerify ? [{ signs: 'SEPA_CORE', pays: false } as const] : []),
    ...(takesPay ? [{ signs: 'SEPA_CORE', pays: true } as const] : []),
  ],

  checkCurrency: requireEuros,

  // The search is what shows that the app may act for this creditor.
  async test(connection) {
    await signIn(connection);
    await searchPayment(connection, 'CONNECTIONTEST');
  },

  startCheckout: createOrder,
  checkMandate: readMandate,
  cancelMandate: revokeMandate,
  send: sendDebit,

  async checkAttempt(connection, attempt) {
    const { context } = connection;
    if (attempt.kind === 'LINK')
      return checkTransfer(connection, attempt, await mandates.require(context, attempt.mandateId ?? ''));

    const found = await findPayment(connection, attempt);
    if (!found) return 'absent';

    // Only its issue has the bank's reason, which decides what may follow.
    if (isRejected(found) && isUnderWay(attempt)) {
      await readIssues(connection);
      const now = await context.db.paymentAttempt.findFirstOrThrow({ where: { id: attempt.id } });
      if (issuesOf(now).length > issuesOf(attempt).length) return null;
    }
    return reportOf(found, attempt);
  },

  async cancelAttempt(connection, attempt) {
    if (attempt.kind !== 'LINK') return cancelDebit(connection, attempt);
    return cancelOrder(connection, await mandates.require(connection.context, attempt.mandateId ?? ''));
  },

  readFeeds: readIssues,
  readCallback: readNotification,
  followCue: followNotification,
};
