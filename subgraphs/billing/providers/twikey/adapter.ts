import { unauthenticated } from '../../../../platform/errors.ts';
import type { Adapter } from '../adapter.ts';
import { requireEuros } from '../fields.ts';
import { checkSoon } from '../next-check.ts';
import { storable } from '../provider-error.ts';
import { call, logIn } from './api.ts';
import { checkInvoice, sendInvoiceToTwikey, withdrawInvoice } from './invoices.ts';
import { checkLink, createLink, withdrawLink } from './links.ts';
import { cancelAtTwikey, checkMandate, invite } from './mandates.ts';
import { finishRound, readFeeds } from './round.ts';
import { secrets, settings, type Twikey } from './settings.ts';
import { isSignedWebhook } from './signatures.ts';
import { mandateNumbered, noteOnMandate, numberOf } from './stored.ts';
import { checkDebit, sendDebit, withdrawDebit } from './transactions.ts';
import { checkTransfer, sendRefund } from './transfers.ts';

export const twikey: Adapter<Twikey['config']> = {
  provider: 'TWIKEY',
  name: 'Twikey',
  key: 'twikey',
  settings,
  secrets,
  identity: ['templateId'],
  refunds: 'ANY',
  // A subscription is added once its mandate is signed.
  takesSchedules: false,
  // The feeds report returns.
  watchesPaidDays: 0,

  offers: ({ b2bTemplateId, takesLinks = true }) => [
    { signs: 'SEPA_CORE', pays: false },
    ...(b2bTemplateId ? [{ signs: 'SEPA_B2B', pays: false } as const] : []),
    ...(takesLinks ? [{ signs: null, pays: true } as const] : []),
  ],

  checkCurrency: (currency) => requireEuros(currency),

  async test(connection) {
    await logIn(connection);
  },

  startCheckout(connection, checkout) {
    const { mandate, attempt, payer } = checkout;
    if (mandate && !attempt) return invite(connection, mandate, payer);
    if (attempt && !mandate) return createLink(connection, attempt, checkout);
    throw new Error('Twikey offers a page to sign or a page to pay.');
  },

  checkMandate: (connection, mandate) => checkMandate(connection, mandate),
  cancelMandate: (connection, mandate) => cancelAtTwikey(connection, mandate),

  async setSuspended(connection, mandate, isSuspended) {
    const form = { mndtId: numberOf(mandate), state: isSuspended ? 'passive' : 'active' };
    await call(connection, 'POST /mandate/update', { form });
    await connection.context.transaction((tx) => noteOnMandate(tx, mandate.id, { isPassive: isSuspended }));
  },

  send: (connection, attempt, invoice, mandate) =>
    attempt.kind === 'DEBIT' && mandate
      ? sendDebit(connection, attempt, invoice, mandate)
      : sendInvoiceToTwikey(connection, attempt, invoice),

  checkAttempt(connection, attempt) {
    if (attempt.kind === 'LINK') return checkLink(connection, attempt);
    return (attempt.kind === 'HANDED_OVER' ? checkInvoice : checkDebit)(connection, attempt);
  },

  cancelAttempt(connection, attempt) {
    if (attempt.kind === 'LINK') return withdrawLink(connection, attempt);
    return (attempt.kind === 'HANDED_OVER' ? withdrawInvoice : withdrawDebit)(connection, attempt);
  },

  refund: (connection, refund, attempt) => sendRefund(connection, refund, attempt),
  checkRefund: (connection, refund) => checkTransfer(connection, refund),
  readFeeds: (connection) => readFeeds(connection),
  finishRound: (connection) => finishRound(connection),

  readCallback({ config }, { channel, query, headers, body }) {
    // A customer who comes back brings no news. An exit URL has its own route, which checks its signature.
    if (channel === 'return') return null;

    const sent = query || body.toString();
    if (!isSignedWebhook(config.apiKey, sent, String(headers['x-signature'] ?? '')))
      throw unauthenticated("The signature is not Twikey's.");
    const mandateNumber = new URLSearchParams(sent).get('mandateNumber');
    return mandateNumber ? { mandateNumber: storable(mandateNumber) } : null;
  },

  // No feed tells of an unsigned mandate that was removed.
  async followCue({ context, account }, { mandateNumber = '' }) {
    const mandate = await mandateNumbered(context, account.id, mandateNumber);
    if (mandate) await context.transaction((tx) => checkSoon(tx, mandate.id));
  },
};
