import { z } from 'zod';
import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Mandate } from '../../../../platform/database/generated/client.ts';
import { lockName } from '../../../../platform/database/lock.ts';
import { isoDate } from '../../../../platform/dates.ts';
import { conflict, invalidField } from '../../../../platform/errors.ts';
import { today } from '../../../../platform/today.ts';
import { mandates } from '../../mandates/mandate.ts';
import { newMandateReference } from '../../payment-plans/save-plan.ts';
import { applyMandateReport } from '../apply-reports.ts';
import { openMandate } from '../checkout.ts';
import { requireEuros } from '../fields.ts';
import { foreignId, pageUrl } from '../http.ts';
import { checkSoon } from '../next-check.ts';
import { ProviderError } from '../provider-error.ts';
import { syncSoon } from '../sync.ts';
import { ask } from './api.ts';
import { mandateNumbered, templateOf } from './stored.ts';
import { twikeyCustomer } from './subjects.ts';
import { customerFields } from './values.ts';

interface SigningValues {
  providerAccountId: string;
  billingAccountId: string;
  method: string;
  isB2b?: boolean;
  reference?: string;
  iban?: string;
  bic?: string;
  mobile?: string;
  signedOn?: Date;
  place?: string;
  signature?: string;
}

const NEEDED: Record<string, (keyof SigningValues)[]> = {
  IMPORT: ['iban', 'signedOn'],
  SMS: ['iban', 'mobile'],
  DIGISIGN: ['iban', 'signature'],
  EMACHTIGING: ['bic'],
  IDIN: ['bic'],
};

/** The mandate is stored first under its number, so one whose answer is lost is found by asking for that. */
export async function signTwikeyMandate(context: Context, values: SigningValues): Promise<Mandate> {
  const { connection, payer } = await twikeyCustomer(context, values);
  const { account, config } = connection;
  const { billingAccountId, method, isB2b, iban, bic, mobile, signedOn, place } = values;
  requireEuros(payer.billingAccount.currency);
  const missing = NEEDED[method]?.find((name) => !values[name]);
  if (missing) throw invalidField(missing, 'This way of signing needs it.');
  if (signedOn && signedOn > (await today(context))) throw invalidField('signedOn', 'This is in the future.');
  if (isB2b && !config.b2bTemplateId)
    throw conflict(`${account.name} has no template for B2B mandates.`, 'isB2b');

  const reference = values.reference ?? newMandateReference();
  const mandate = await context.transaction(async (tx) => {
    await lockName(tx, `twikey-mandate:${reference}`);
    if (await mandateNumbered(tx, account.id, reference))
      throw conflict('Another mandate has this reference.', 'reference');
    return openMandate(tx, account, {
      billingAccountId,
      reference,
      externalId: reference,
      kind: isB2b ? 'SEPA_B2B' : 'SEPA_CORE',
    });
  });

  const { id } = mandate;
  const templateId = templateOf(connection, mandate);
  const signed = z.object({ MndtId: foreignId, url: pageUrl.nullish() });
  const { MndtId, url } = await ask(connection, signed, 'POST /sign', {
    form: {
      ...customerFields(payer),
      ...{ ct: templateId, mandateNumber: reference, method: method.toLowerCase(), iban, bic, mobile, place },
      signDate: signedOn && `${isoDate(signedOn)}T12:00:00Z`,
      digsig: values.signature,
    },
  }).catch(async (error: unknown) => {
    if (error instanceof ProviderError && error.outcome !== 'unknown') {
      const report = { status: 'CANCELLED', externalId: null, message: error.message } as const;
      await context.transaction((tx) => applyMandateReport(tx, id, report));
    }
    throw error;
  });

  return context.transaction(async (tx) => {
    await applyMandateReport(tx, id, { externalId: MndtId, reference: MndtId, data: { templateId } });
    await tx.db.mandate.updateMany({ where: { id, status: 'PENDING' }, data: { signUrl: url } });
    return checkMandateSoon(tx, account.id, id);
  });
}

/** After a change at Twikey, a round reads back what came of it. */
export async function checkMandateSoon(tx: Transaction, accountId: string, id: string): Promise<Mandate> {
  await checkSoon(tx, id);
  await syncSoon(tx, accountId);
  return mandates.require(tx, id);
}
