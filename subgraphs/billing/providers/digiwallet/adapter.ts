import { z } from 'zod';
import type { Mandate, MandateStatus } from '../../../../platform/database/generated/client.ts';
import { invalidField } from '../../../../platform/errors.ts';
import { readForm } from '../../../../platform/html.ts';
import { sepaText } from '../../collections/sepa-text.ts';
import { mandates } from '../../mandates/mandate.ts';
import { decimalsOf } from '../../money/money.ts';
import { currentSettings } from '../../settings/settings.ts';
import type { Adapter, AttemptReport } from '../adapter.ts';
import { requireEuros } from '../fields.ts';
import { foreignId, jsonOf, pageUrl } from '../http.ts';
import { ProviderError } from '../provider-error.ts';
import { call, centsOf, checkTransaction, productOf, secrets, settings, type DigiWallet } from './api.ts';
import { followPayment } from './follow-payment.ts';

const DESCRIPTION_LENGTH = 32;

const requestState = z.object({ mandateRequestStatus: z.string(), mandateID: foreignId.optional() });
const mandateState = z.object({ mandateStatus: z.string() });

const MANDATE_STATES: Record<string, MandateStatus> = { Active: 'ACTIVE', Terminated: 'CANCELLED' };

/** `Failed` is not among them: the customer may try another card. */
const ENDED = ['Declined', 'Expired'];

const readRequest = (connection: DigiWallet, mandate: Mandate) =>
  call(connection, requestState, `${productOf(mandate)}/mandate-request`, { id: mandate.requestId ?? '' });

/** A card's first payment has no id that the API gives. Its request is accepted once it is paid. */
async function checkFirstPayment(connection: DigiWallet, mandate: Mandate): Promise<AttemptReport> {
  const { mandateRequestStatus: state } = await readRequest(connection, mandate);
  if (ENDED.includes(state)) return { status: 'FAILED', message: `The request was ${state.toLowerCase()}.` };
  return { status: ['Accepted', 'Finalized'].includes(state) ? 'PAID' : 'PENDING' };
}

export const digiWallet: Adapter<DigiWallet['config']> = {
  provider: 'DIGIWALLET',
  name: 'DigiWallet',
  key: 'digiWallet',
  settings,
  secrets,
  identity: ['outletId'],
  refunds: 'NONE',
  takesSchedules: true,
  // The eight weeks in which a debit can be taken back, and the days that the banks need.
  watchesPaidDays: 70,

  offers: ({ takesEMandates = true, takesCards }) => [
    ...(takesEMandates ? [{ signs: 'SEPA_CORE', pays: false } as const] : []),
    ...(takesCards ? [{ signs: 'CARD', pays: true } as const] : []),
  ],

  checkCurrency(currency, kind) {
    if (kind !== 'CARD') requireEuros(currency);
    if (decimalsOf(currency) !== 2)
      throw invalidField('currency', `DigiWallet counts in cents, which ${currency} does not have.`);
  },

  // No call only checks a key, so this asks for a mandate that cannot exist and reads the refusal.
  async test(connection) {
    const product = productOf({ kind: connection.config.takesCards ? 'CARD' : 'SEPA_CORE' });
    await call(connection, mandateState, `${product}/mandate`, { id: '0' }).catch((error: unknown) => {
      if (!(error instanceof ProviderError && error.details.code === 'mandateID')) throw error;
    });
  },

  async startCheckout(connection, { mandate, attempt, payer, schedule, returnUrl, callbackUrl }) {
    if (!mandate) throw new ProviderError('refused', 'DigiWallet takes a payment only with a mandate.');
    const { legalName } = await currentSettings(connection.context);
    const created = await call(
      connection,
      z.object({ mandateRequestID: foreignId, launchURL: pageUrl }),
      `${productOf(mandate)}/mandate-request`,
      {
        form: {
          recurFrequency: schedule?.frequency.toLowerCase() ?? 'manual',
          recurAmount: schedule && centsOf(schedule.amount),
          recurFrequencyUnit: schedule?.day,
          recurDelay: schedule?.delay ?? 0,
          recurPayments: schedule?.count,
          description: sepaText(legalName ?? '', DESCRIPTION_LENGTH) || mandate.reference,
          consumerIP: payer.ip,
          consumerEmail: connection.account.isTest ? null : payer.email,
          returnURL: returnUrl,
          reportURL: callbackUrl,
          initialAmount: attempt && centsOf(attempt.amount),
          currencyCode: attempt?.currency,
        },
      },
    );
    return {
      url: created.launchURL,
      mandate: { requestId: created.mandateRequestID, data: { scheduledAmount: schedule?.amount ?? null } },
    };
  },

  async checkMandate(connection, mandate) {
    let { externalId } = mandate;
    if (!externalId) {
      const { mandateRequestStatus: state, mandateID } = await readRequest(connection, mandate);
      if (ENDED.includes(state))
        return { status: 'CANCELLED', message: `The request was ${state.toLowerCase()}.` };
      if (!mandateID) return {};
      externalId = mandateID;
    }
    const { mandateStatus } = await call(connection, mandateState, `${productOf(mandate)}/mandate`, {
      id: externalId,
    });
    return { externalId, reference: externalId, status: MANDATE_STATES[mandateStatus] };
  },

  async cancelMandate(connection, mandate) {
    if (!mandate.externalId)
      throw new ProviderError(
        'refused',
        'DigiWallet cannot withdraw a request. It expires if it is not signed.',
      );
    await call(connection, mandateState, `${productOf(mandate)}/mandate`, {
      id: mandate.externalId,
      method: 'DELETE',
    });
  },

  async send(connection, attempt, _invoice, mandate) {
    if (!mandate) throw new ProviderError('refused', 'DigiWallet charges only a mandate.');
    const charged = z.object({
      transactionID: foreignId,
      transactionStatus: z.string(),
      acquirerMessage: z.string().nullish(),
    });
    const {
      transactionID: externalId,
      transactionStatus,
      acquirerMessage,
    } = await call(connection, charged, `${productOf(mandate)}/mandate/charge`, {
      form: { mandateID: mandate.externalId, chargeAmount: centsOf(attempt.amount) },
    });
    if (transactionStatus === 'Failed')
      return {
        externalId,
        status: 'FAILED',
        message: `The card was declined${acquirerMessage ? `: ${acquirerMessage}` : '.'}`,
      };
    return { externalId, status: transactionStatus === 'Success' ? 'PAID' : 'PENDING' };
  },

  async checkAttempt(connection, attempt) {
    const mandate = await mandates.load(connection.context, attempt.mandateId);
    if (!mandate) return null;
    if (attempt.externalId) return checkTransaction(connection, mandate, attempt.externalId);
    // A charge has no reference of ours, so one whose answer was lost cannot be looked up.
    return attempt.kind === 'LINK' ? checkFirstPayment(connection, mandate) : null;
  },

  readCallback(_connection, { channel, body }) {
    const sent = z
      .object({ trxid: foreignId, amount: foreignId.optional().catch(undefined) })
      .safeParse(jsonOf({ bytes: body }) ?? readForm(body)).data;
    if (channel === 'return' || !sent || !/^\d+$/.test(sent.trxid)) return null;
    return { trxid: sent.trxid, ...(sent.amount && /^\d+$/.test(sent.amount) && { cents: sent.amount }) };
  },

  followCue: followPayment,
};
