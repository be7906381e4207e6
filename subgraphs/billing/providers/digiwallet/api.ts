import { z } from 'zod';
import type { Mandate } from '../../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../../platform/decimal.ts';
import type { Parsed } from '../../../../platform/graphql/arguments.ts';
import { line } from '../../../../platform/input/fields.ts';
import type { AttemptReport, Connection } from '../adapter.ts';
import { credential } from '../fields.ts';
import { callProvider, formOf, jsonOf, parseAnswer } from '../http.ts';
import { ProviderError } from '../provider-error.ts';

export const settings = {
  outletId: line(20).regex(/^\d+$/, 'An outlet id has only digits.'),
  takesEMandates: z
    .boolean()
    .optional()
    .describe('Whether the outlet has a contract for direct debits. True by default.'),
  takesCards: z.boolean().optional().describe('Whether the outlet has a contract for credit cards.'),
};
export const secrets = { apiKey: credential.describe("Your organisation's API key.") };

export type Settings = Parsed<typeof settings>;
export type DigiWallet = Connection<Settings & Parsed<typeof secrets>>;

const NAME = 'DigiWallet';

export const productOf = ({ kind }: Pick<Mandate, 'kind'>): string =>
  kind === 'CARD' ? 'creditcard' : 'emandates';

/** The API's amounts are whole cents. */
export const centsOf = (amount: Figure): string => exact(amount).times(100).toFixed(0);

const failure = z.object({
  message: z.string(),
  errors: z.record(z.string(), z.array(z.string())).optional(),
});

/** `path` gets the outlet, the id and the test flag added. With `form`, it is a POST. */
export async function call<Schema extends z.ZodType>(
  { context, account, config }: DigiWallet,
  schema: Schema,
  path: string,
  request: { id: string; method?: 'DELETE' } | { form: Parameters<typeof formOf>[0] },
): Promise<z.output<Schema>> {
  const base = `${context.services.settings.digiWalletUrl ?? 'https://api.digiwallet.nl'}/${path}`;
  const headers = { authorization: `Bearer ${config.apiKey}`, accept: 'application/json' };
  const answer = await ('form' in request
    ? callProvider(NAME, base, {
        method: 'POST',
        headers,
        body: formOf({ outletID: config.outletId, test: Number(account.isTest), ...request.form }),
      })
    : callProvider(
        NAME,
        `${base}/${config.outletId}/${encodeURIComponent(request.id)}${account.isTest ? '/1' : ''}`,
        { method: request.method, headers },
      ));

  if (answer.status === 401) throw new ProviderError('notSent', 'DigiWallet refuses the API key.');
  // The body's own `status` is no guide: the manuals disagree on what it is after a successful check.
  const refusal = failure.safeParse(jsonOf(answer)).data;
  if (answer.status >= 400 || refusal?.errors) {
    const [code] = Object.keys(refusal?.errors ?? {});
    const causes =
      Object.values(refusal?.errors ?? {})
        .flat()
        .join(' ') ||
      (refusal?.message ?? `status ${answer.status}.`);
    throw new ProviderError('refused', `DigiWallet refused it: ${causes}`, { code });
  }
  return parseAnswer(schema, answer);
}

const CHECK_CODES: Record<string, AttemptReport> = {
  '000000': { status: 'PAID' },
  DW_SE_0020: { status: 'PENDING' },
  DW_SE_0021: { status: 'FAILED', message: 'The payment was cancelled.' },
  DW_SE_0022: { status: 'FAILED', message: 'The payment expired.' },
  DW_SE_0023: { status: 'FAILED', message: 'The payment failed, or was taken back.' },
};

/** Asks the separate, plain-text API about a payment. A code that is not known here is left to a person. */
export async function checkTransaction(
  { context, account, config }: DigiWallet,
  mandate: Mandate,
  trxid: string,
): Promise<AttemptReport> {
  const host = context.services.settings.digiWalletUrl ?? 'https://transaction.digiwallet.nl';
  // With `once=1`, a crash before the commit would lose the only confirmation.
  const query = formOf({ rtlo: config.outletId, trxid, once: 0, test: Number(account.isTest) });
  const { bytes } = await callProvider(
    NAME,
    `${host}/${mandate.kind === 'CARD' ? 'creditcard' : 'directdebit'}/check?${query}`,
    {},
  );

  const words = bytes.toString().trim();
  const code = /^(000000|DW_[A-Z]{2}_\d{4})\b/.exec(words)?.[1];
  if (!code || code.startsWith('DW_IE'))
    throw new ProviderError('unknown', `DigiWallet could not check a payment: ${words}`);
  if (code.startsWith('DW_XE'))
    throw new ProviderError('refused', `DigiWallet knows no payment ${trxid}: ${words}`);
  return {
    externalId: trxid,
    ...(CHECK_CODES[code] ?? { message: `DigiWallet says "${words}". Look it up there.` }),
  };
}
