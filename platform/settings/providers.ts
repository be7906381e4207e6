import { z } from 'zod';
import { OperatorError } from '../errors.ts';

/** A model at an OpenAI-compatible endpoint. */
export interface ModelSettings {
  url: string;
  model: string;
  apiKey: string | undefined;
}

export interface SmsSettings {
  url: string;
  accountSid: string;
  authToken: string;
  from: string;
}

function baseUrl(example: string) {
  const isPlain = ({ protocol, username, password, search, hash }: URL) =>
    ['http:', 'https:'].includes(protocol) && !(username || password || search || hash);
  return z
    .string()
    .refine((value) => URL.canParse(value) && isPlain(new URL(value)), `must look like ${example}`)
    .transform((value) => value.replace(/\/+$/, ''));
}

const secret = z.string().regex(/^[!-~]+$/, 'must be ASCII with no spaces');

export const providerVariables = {
  LLM_URL: baseUrl('http://localhost:11434/v1').optional(),
  LLM_MODEL: z.string().optional(),
  LLM_API_KEY: secret.optional(),
  LLM_SILENCE_SECONDS: z
    .string()
    .regex(/^[1-9]\d{0,2}$/, 'must be a whole number from 1 to 999')
    .transform(Number)
    .optional(),
  EMBEDDINGS_URL: baseUrl('http://localhost:11434/v1').optional(),
  EMBEDDINGS_MODEL: z.string().optional(),
  EMBEDDINGS_API_KEY: secret.optional(),
  BUILT_IN_EMBEDDINGS: z.enum(['on', 'off'], 'must be "on" or "off"').default('on'),
  MAILGUN_URL: baseUrl('https://api.mailgun.net').optional(),
  TWIKEY_URL: baseUrl('https://api.twikey.com').optional(),
  SLIMPAY_URL: baseUrl('https://api.slimpay.com').optional(),
  DIGIWALLET_URL: baseUrl('https://api.digiwallet.nl').optional(),
  SMS_URL: baseUrl('https://api.twilio.com').optional(),
  SMS_ACCOUNT_SID: z
    .string()
    .regex(/^[\w-]+$/, 'must have only letters, digits and dashes')
    .optional(),
  SMS_AUTH_TOKEN: secret.optional(),
  SMS_FROM: z
    .string()
    .regex(
      /^(\+\d{7,15}|[A-Za-z\d ]{1,11})$/,
      'must be a number like +3220000000, or at most 11 letters and digits',
    )
    .optional(),
};

type Given = z.output<z.ZodObject<typeof providerVariables>>;

/** Half a provider is a mistake, and is named at start rather than at first use. */
export function checkComplete<Variables extends object>(
  given: Variables,
  prefix: string,
  needed: (keyof Variables & string)[],
): void {
  const present = Object.keys(given).find((name) => name.startsWith(prefix));
  const missing = needed.filter((name) => !given[name]);
  if (present && missing.length > 0)
    throw new OperatorError(`${present} also needs ${missing.join(' and ')}.`);
}

export function modelOf(given: Given, kind: 'LLM' | 'EMBEDDINGS'): ModelSettings | undefined {
  checkComplete(given, `${kind}_`, [`${kind}_URL`, `${kind}_MODEL`]);
  const [url, model] = [given[`${kind}_URL`], given[`${kind}_MODEL`]];
  return url && model ? { url, model, apiKey: given[`${kind}_API_KEY`] } : undefined;
}

export function smsOf(given: Given): SmsSettings | undefined {
  checkComplete(given, 'SMS_', ['SMS_ACCOUNT_SID', 'SMS_AUTH_TOKEN', 'SMS_FROM']);
  const {
    SMS_URL: url = 'https://api.twilio.com',
    SMS_ACCOUNT_SID: accountSid,
    SMS_AUTH_TOKEN: authToken,
    SMS_FROM: from,
  } = given;
  return accountSid && authToken && from ? { url, accountSid, authToken, from } : undefined;
}
