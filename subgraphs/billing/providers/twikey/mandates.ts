import { validate as isUuid } from 'uuid';
import { z } from 'zod';
import type { Transaction } from '../../../../platform/context.ts';
import type { Mandate, MandateKind } from '../../../../platform/database/generated/client.ts';
import { inWords } from '../../../../platform/names.ts';
import type { MandateReport, Payer } from '../adapter.ts';
import { applyMandateReport } from '../apply-reports.ts';
import { hasSettled } from '../check.ts';
import { openMandate } from '../checkout.ts';
import { foreignId, pageUrl, parseAnswer } from '../http.ts';
import { checkSoon } from '../next-check.ts';
import { ask, call, isRefusal, unlessMissing } from './api.ts';
import type { Feed } from './feed.ts';
import { reviewSchedule } from './schedule.ts';
import type { Twikey } from './settings.ts';
import { dataOfMandate, mandateNumbered, numberOf, templateOf } from './stored.ts';
import { customerFields, day, words } from './values.ts';

const document = z.object({
  MndtId: foreignId,
  LclInstrm: words,
  DbtrAcct: words,
  DbtrAgt: z.object({ FinInstnId: z.object({ BICFI: words }).nullish() }).nullish(),
  Dbtr: z
    .object({
      Nm: words,
      PstlAdr: z.object({ AdrLine: words, PstCd: words, TwnNm: words, Ctry: words }).nullish(),
      CtctDtls: z.object({ EmailAdr: words, Othr: foreignId.nullish().catch(null) }).nullish(),
    })
    .nullish(),
  SplmtryData: z.array(z.object({ Key: z.string(), Value: foreignId.nullish().catch(null) })).nullish(),
});
type MandateDocument = z.output<typeof document>;

const KINDS: Record<string, MandateKind> = { CORE: 'SEPA_CORE', B2B: 'SEPA_B2B' };

const ENDINGS: Record<string, string> = {
  CANCELLED: 'It was cancelled at Twikey.',
  EXPIRED: 'It has expired.',
  REFUSED_BY_DEBTOR_BANK: "The customer's bank refused it.",
};

function particularsOf({ MndtId, DbtrAcct, DbtrAgt, Dbtr, SplmtryData }: MandateDocument): MandateReport {
  const supplement = (key: string) => SplmtryData?.find(({ Key }) => Key === key)?.Value;
  const templateId = supplement('TemplateId');
  const { AdrLine: street, PstCd: postalCode, TwnNm: city, Ctry: countryCode } = Dbtr?.PstlAdr ?? {};
  return {
    externalId: MndtId,
    reference: MndtId,
    iban: DbtrAcct ?? undefined,
    bic: DbtrAgt?.FinInstnId?.BICFI ?? undefined,
    holderName: Dbtr?.Nm ?? undefined,
    holderEmail: Dbtr?.CtctDtls?.EmailAdr ?? undefined,
    holderAddress:
      street && postalCode && city && countryCode ? { street, postalCode, city, countryCode } : undefined,
    signedOn: day.parse(supplement('SignerDate#0')) ?? undefined,
    data: templateId ? { templateId } : {},
  };
}

export async function invite(connection: Twikey, mandate: Mandate, payer: Payer) {
  const templateId = templateOf(connection, mandate);
  const invited = z.object({ mndtId: foreignId, url: pageUrl });
  const { mndtId, url } = await ask(connection, invited, 'POST /invite', {
    form: { ct: templateId, mandateNumber: mandate.reference, ...customerFields(payer) },
  });
  return { url, mandate: { externalId: mndtId, reference: mndtId, data: { templateId } } };
}

export async function checkMandate(connection: Twikey, mandate: Mandate): Promise<MandateReport> {
  const answer = await unlessMissing(
    call(connection, 'GET /mandate/detail', { query: { mndtId: numberOf(mandate), force: true } }),
  );
  if (!answer) {
    // A signed one is never removed. It may have a new number, which the feed will tell.
    const isGone =
      mandate.status === 'PENDING' &&
      (mandate.signUrl !== null || hasSettled(connection.context, mandate.createdAt));
    return { status: isGone ? 'CANCELLED' : undefined, message: 'Twikey has no mandate with this number.' };
  }

  const state = answer.headers.get('x-state')?.toUpperCase() ?? '';
  if (ENDINGS[state]) return { status: 'CANCELLED', message: ENDINGS[state] };
  if (state !== 'SIGNED')
    return { message: state && state !== 'PREPARED' ? `At Twikey it is: ${inWords(state)}.` : null };

  // A template can start a subscription at signing, which must be known before the first debit of ours.
  await reviewSchedule(connection, mandate);
  const particulars = particularsOf(parseAnswer(z.object({ Mndt: document }), answer).Mndt);
  const isPassive = answer.headers.get('x-collectable') === 'false';
  return {
    ...particulars,
    status: isPassive ? 'SUSPENDED' : 'ACTIVE',
    isResumed: dataOfMandate(mandate).isPassive === true,
    message: null,
    data: { ...particulars.data, isPassive },
  };
}

export async function cancelAtTwikey(connection: Twikey, mandate: Mandate): Promise<void> {
  const query = { mndtId: numberOf(mandate), rsn: 'Cancelled by the creditor' };
  try {
    await call(connection, 'DELETE /mandate', { query });
  } catch (error) {
    // An earlier try may have gone through.
    if (!isRefusal(error) || (await checkMandate(connection, mandate)).status !== 'CANCELLED') throw error;
  }
}

const message = z.object({
  Mndt: document.partial().nullish(),
  OrgnlMndtId: foreignId.nullish(),
  CxlRsn: z.object({ Rsn: words }).nullish(),
});
type FeedMessage = z.output<typeof message>;

async function findMandate(tx: Transaction, { account }: Twikey, { OrgnlMndtId, Mndt }: FeedMessage) {
  for (const number of [OrgnlMndtId, Mndt?.MndtId]) {
    const mandate = number && (await mandateNumbered(tx, account.id, number));
    if (mandate) return mandate;
  }
  return null;
}

/** A mandate that was signed at Twikey, with one of our billing accounts as its customer number. */
async function adopt(
  tx: Transaction,
  { account }: Twikey,
  { Mndt, CxlRsn }: FeedMessage,
): Promise<Mandate | null> {
  const kind = KINDS[Mndt?.LclInstrm ?? ''];
  const billingAccountId = Mndt?.Dbtr?.CtctDtls?.Othr;
  if (CxlRsn || !kind || !Mndt?.MndtId || !billingAccountId || !isUuid(billingAccountId)) return null;
  if (!(await tx.db.billingAccount.count({ where: { id: billingAccountId, currency: 'EUR' } }))) return null;
  return openMandate(tx, account, {
    billingAccountId,
    kind,
    reference: Mndt.MndtId,
    externalId: Mndt.MndtId,
  });
}

/** A message does not say whether the mandate can be debited, so the same round goes on to ask that. */
export const mandateFeed: Feed<FeedMessage> = {
  name: 'mandates',
  path: '/mandate',
  page: z.object({ Messages: z.array(message) }).transform(({ Messages }) => Messages),
  find: findMandate,
  async apply(tx, connection, entry) {
    const mandate = (await findMandate(tx, connection, entry)) ?? (await adopt(tx, connection, entry));
    if (!mandate) return;

    const { CxlRsn, Mndt } = entry;
    const cancellation = CxlRsn && `It was cancelled at Twikey${CxlRsn.Rsn ? `: ${CxlRsn.Rsn}` : '.'}`;
    if (cancellation)
      await applyMandateReport(tx, mandate.id, { status: 'CANCELLED', message: cancellation });
    else if (Mndt?.MndtId) await applyMandateReport(tx, mandate.id, particularsOf(document.parse(Mndt)));
    await checkSoon(tx, mandate.id);
  },
};
